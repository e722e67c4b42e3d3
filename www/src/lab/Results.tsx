import type { LabColumn, Measure, Sort } from "nlstar-core";
import { save } from "../share/save";
import { openRun } from "../store/address";
import { field, update } from "../store/link";
import { core } from "../store/run";
import { classes, figure } from "../ui/format";
import { Icon } from "../ui/Icon";
import { Panel } from "../ui/Panel";
import { MEASURES, type StudyView, rangeOf } from "./view";
import "./Results.css";
import { distance, FACTORS, type Trial } from "./study";

const sort = field("sort");
const measures = Object.keys(MEASURES) as Measure[];
const isMeasure = (column: LabColumn): column is Measure => column in MEASURES;

/** Rows without a figure come last either way, and ties keep the order of the plan. */
function sorted(view: StudyView, { column, descending }: Sort): Trial[] {
  const keyOf = ({ row, settings }: Trial) =>
    isMeasure(column) ? row?.[column].median : view.values(column).indexOf(settings[column]);
  return view.study.trials
    .map((trial) => ({ trial, key: (keyOf(trial) ?? NaN) * (descending ? -1 : 1) }))
    .sort((a, b) => Number(isNaN(a.key)) - Number(isNaN(b.key)) || a.key - b.key || 0)
    .map(({ trial }) => trial);
}

function Heading({ column, title, children }: { column: LabColumn; title?: string; children: string }) {
  const active = sort.value.column === column;
  const descending = active && sort.value.descending;
  return (
    <th
      scope="col"
      class={classes("", { number: isMeasure(column) })}
      aria-sort={active ? (descending ? "descending" : "ascending") : undefined}
    >
      <button
        class="compact"
        title={title}
        onClick={() => update({ sort: { column, descending: active && !descending } })}
      >
        {children}
        <Icon name={descending ? "down" : "up"} />
      </button>
    </th>
  );
}

function Line({ view, trial, most }: { view: StudyView; trial: Trial; most: Record<string, number> }) {
  const { settings, row, refusal } = trial;
  // The click of the button, which is there for the keyboard, rises to the row.
  return (
    <tr
      class={classes(`learner-${settings.learner}`, {
        chosen: distance(settings, view.pivot) === 0,
        done: row,
      })}
      onClick={row && (() => openRun(row.settings))}
    >
      <th scope="row">
        <button
          class="compact"
          disabled={!row}
          aria-label={`${view.describe(FACTORS, settings)}: open the run`}
        >
          {view.title("learner", settings)}
        </button>
      </th>
      <td>{view.title("counterexamples", settings)}</td>
      {view.hasP && <td>{settings.prefix ? "on" : "off"}</td>}
      {row ? (
        measures.map((measure) => (
          <td key={measure} class="number" style={{ "--share": row[measure].median / most[measure]! }}>
            <span>{figure(row[measure].median)}</span>
            {measure === "size" && <span class="unit"> {view.sizeUnit(settings)}s</span>}
            {row.runs > 1 && <small> {rangeOf(row[measure])}</small>}
          </td>
        ))
      ) : (
        <td colSpan={measures.length} class={refusal ? "refusal" : "soft"}>
          {refusal ?? "Not measured yet"}
        </td>
      )}
    </tr>
  );
}

/** Every trial, in the order that the link asks for. */
export function Results({ view }: { view: StudyView }) {
  const trials = sorted(view, sort.value);
  const rows = trials.flatMap(({ row }) => row ?? []);
  const most = Object.fromEntries(
    measures.map((key) => [key, Math.max(1, ...rows.map((row) => row[key].median))]),
  );
  const seeds = Math.max(...rows.map(({ runs }) => runs));
  const saveCsv = async () => save("nlstar-compare.csv", await core().labCsv(rows));
  const head = (
    <>
      <h2>All runs</h2>
      <div class="panel-aside">
        <button
          class="compact"
          title="Save the finished rows"
          disabled={!rows.length}
          onClick={() => void saveCsv()}
        >
          Save CSV
        </button>
      </div>
    </>
  );
  return (
    <Panel label="All runs" class="results" head={head}>
      <div class="panel-body scroller">
        <table aria-label="All runs">
          <thead>
            <tr>
              <Heading column="learner">Learner</Heading>
              <Heading column="counterexamples" title="How counterexamples are chosen">
                Strategy
              </Heading>
              {view.hasP && (
                <Heading column="prefix" title="Prefix answers">
                  P
                </Heading>
              )}
              {measures.map((measure) => (
                <Heading key={measure} column={measure} title={MEASURES[measure].title}>
                  {MEASURES[measure].column}
                </Heading>
              ))}
            </tr>
          </thead>
          <tbody>
            {trials.map((trial) => (
              <Line key={FACTORS.map((factor) => trial.settings[factor]).join()} {...{ view, trial, most }} />
            ))}
          </tbody>
        </table>
      </div>
      <p class="footnote">
        A row opens its run.{seeds > 1 && ` Random shows the median and the range of ${seeds} seeds.`}
      </p>
    </Panel>
  );
}
