import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import { useQuery } from "../store/query";
import type { Run } from "../store/run";
import { pointedArrow } from "../store/shown";
import { Fitted } from "../ui/Fitted";
import { count } from "../ui/format";
import { Extent, Panel } from "../ui/Panel";
import { Explained, Indexed, Prose } from "../ui/Text";
import { type Asked, Cells, type Props as CellsProps } from "./Cells";
import "./Table.css";

/** Longer words would leave an explanation no room for the answer. */
const WORD_TOKENS = 24;

interface Props extends Omit<CellsProps, "onAsk"> {
  /** Goes under the table, in place of the explanation of cells. */
  children?: ComponentChildren;
}

/** The observation table of a scene that has one. */
export function Table(props: Props) {
  const { children, ...cells } = props;
  const { run, step } = props.scene;
  const shape = step.table!;
  const [asked, setAsked] = useState<Asked>();
  const { value: explanation } = useQuery(
    () => asked?.scene.run.quick.cell(asked.scene.step.index, asked.row, asked.column),
    [asked],
  );
  const body = useMemo(() => <Cells {...cells} onAsk={setAsked} />, [props]);
  const size = `${count(shape.rows, "row")} · ${count(shape.columns, "column")}`;
  const summary = <Extent size={size} scene={props.scene} />;
  return (
    <Panel label="Observations" class="table-panel" head={[<h2>Observation table</h2>, summary]}>
      {body}
      {children || (
        <Fitted class="panel-foot explanation" of={explanation ?? run}>
          <p aria-live={asked?.hovered ? "off" : "polite"}>
            {explanation && <Prose text={explanation} most={WORD_TOKENS} />}
          </p>
          {!explanation && <Legend run={run} />}
        </Fitted>
      )}
    </Panel>
  );
}

function Legend({ run: { settings, summary } }: { run: Run }) {
  const [prefix, deduce] = [summary.prefixes, settings.deduce];
  const arrow = pointedArrow.value;
  if (arrow)
    return (
      <span class="soft">
        The lit rows give the arrow from <Indexed letter="q" index={arrow.from} /> to{" "}
        <Indexed letter="q" index={arrow.to} />: their last symbol is its label.
      </span>
    );
  const key = (entry: string, meaning: ComponentChildren, look = "") => (
    <span>
      <span class={`key ${look}`}>{entry}</span> {meaning}
    </span>
  );
  if (summary.kind !== "acceptor")
    return (
      <span class="legend">
        <span>
          A cell is the last <Explained term="output" /> on row·column.
        </span>
        {summary.binders && key("⊥", "illegal")}
        {deduce && key("x", "deduced", "deduced")}
        <span class="on-screen">Point at one to see why.</span>
      </span>
    );
  return (
    <span class="legend">
      {key("1", "in the language", "entry member")}
      {prefix &&
        key(
          "P",
          <>
            a <Explained term="prefix" />
          </>,
        )}
      {key("0", prefix ? "neither" : "not in it")}
      {summary.binders && key("⊥", "illegal")}
      {deduce && key("0", "deduced", "deduced")}
      <span class="on-screen">Point at a cell to see why.</span>
    </span>
  );
}
