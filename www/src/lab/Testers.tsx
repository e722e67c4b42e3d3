import type { Choice, Settings, TesterRow } from "nlstar-core";
import { useLayoutEffect, useState } from "preact/hooks";
import { openRun } from "../store/address";
import { LAST_STEP } from "../store/link";
import { classes, figure } from "../ui/format";
import { Panel } from "../ui/Panel";
import { inBackground } from "../worker/background";
import { problemOf, Refusal } from "../worker/protocol";
import "./Testers.css";
import { rangeOf } from "./view";

interface Entry {
  settings: Settings;
  row?: TesterRow;
  refusal?: string;
}

/** Measures the ways to test one after the other, in a worker of their own. */
function useTesters(wanted: Settings | undefined): Entry[] {
  const [entries, setEntries] = useState<Entry[]>([]);
  useLayoutEffect(() => {
    if (!wanted) return;
    const attempt = new AbortController();
    inBackground(attempt.signal, async ({ core }) => {
      const plan: Entry[] = (await core.testerPlan(wanted)).map((settings) => ({ settings }));
      for (const entry of plan) {
        setEntries([...plan]);
        try {
          entry.row = await core.testerRow(entry.settings);
        } catch (error) {
          if (attempt.signal.aborted) return;
          entry.refusal = problemOf(error).remark.message;
          if (!(error instanceof Refusal)) break;
        }
      }
      setEntries([...plan]);
    }).catch(() => undefined);
    return () => attempt.abort();
  }, [JSON.stringify(wanted)]);
  return entries;
}

function outcome({ runs, right, states }: TesterRow): string {
  if (right === runs) return runs > 1 ? `Yes, with all ${runs} seeds` : "Yes";
  if (right > 0) return `With ${right} of ${runs} seeds`;
  return `No: stops at ${figure(states.median)} ${states.median === 1 ? "state" : "states"}`;
}

function Line({
  entry: { settings, row, refusal },
  methods,
  most,
}: {
  entry: Entry;
  methods: Choice[];
  most: number;
}) {
  const title = methods.find(({ name }) => name === settings.tests)?.title;
  const extra = settings.tests === "random" ? "" : `${settings.extra}`;
  return (
    <tr
      class={classes("", { done: row, missed: row && row.right < row.runs })}
      onClick={row && (() => openRun(row.settings, LAST_STEP))}
    >
      <th scope="row">
        <button
          class="compact"
          disabled={!row}
          aria-label={`${title}${extra && `, K = ${extra}`}: open the run`}
        >
          {title}
        </button>
      </th>
      <td>{extra}</td>
      {row ? (
        <>
          <td>{outcome(row)}</td>
          <td class="number" style={{ "--share": row.queries.median / most }}>
            <span>{figure(row.queries.median)}</span>
            {row.runs > 1 && <small> {rangeOf(row.queries)}</small>}
          </td>
        </>
      ) : (
        <td colSpan={2} class={refusal ? "refusal" : "soft"}>
          {refusal ?? "Not measured yet"}
        </td>
      )}
    </tr>
  );
}

interface Props {
  /** Nothing is measured without them. */
  settings?: Settings;
  learner: string;
  methods: Choice[];
}

/** What each way to test costs when the teacher does not know the target, and whether it is enough. */
export function Testers({ settings, learner, methods }: Props) {
  const entries = useTesters(settings);
  const most = Math.max(1, ...entries.map(({ row }) => row?.queries.median ?? 0));
  const title = "What if there are only tests?";
  return (
    <Panel label={title} class="results testers" head={<h2>{title}</h2>}>
      <div class="panel-body scroller">
        <table aria-label="Ways to test">
          <thead>
            <tr>
              <th scope="col">Tests</th>
              <th scope="col">Extra states</th>
              <th scope="col">Right automaton?</th>
              <th scope="col" class="number">
                All queries
              </th>
            </tr>
          </thead>
          <tbody>
            {entries.map((entry) => (
              <Line key={`${entry.settings.tests} ${entry.settings.extra}`} {...{ entry, methods, most }} />
            ))}
          </tbody>
        </table>
      </div>
      <p class="footnote">
        Membership queries and tests together, for {learner}. A row opens the end of its run.
        {!settings && " These are measured last."}
      </p>
    </Panel>
  );
}
