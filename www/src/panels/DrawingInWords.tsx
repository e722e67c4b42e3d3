import type { Drawing, LabelLine, StateView } from "nlstar-core";
import { count, figure } from "../ui/format";
import { visible } from "../ui/Output";
import { plain, symbolList } from "../ui/Text";

/** The states drawn, without the stand-ins of a working hypothesis. */
const realStates = ({ states, total }: Drawing) => states.filter(({ id }) => id < total);

const spoken = ({ symbols, output }: LabelLine) =>
  plain(symbolList(symbols)) + (output === undefined ? "" : ` with the output ${visible(output)}`);

/** A drawing, for a screen reader. */
export function DrawingInWords({ view, binders }: { view: Drawing; binders: boolean }) {
  const { prefix, edges, total } = view;
  const name = (id: number) => (id < total ? `${prefix}${id}` : "a state not yet known");
  const isAcceptor = view.kind === "acceptor";
  const describe = ({ id, depth, accepting, output, dead }: StateView) => {
    const traits = [
      id === 0 && "initial",
      accepting && "accepting",
      output !== undefined && `output ${visible(output)}`,
      dead && (isAcceptor ? "dead" : "sink"),
      binders && `depth ${depth}`,
    ];
    const arrows = edges.filter(({ from }) => from === id);
    const moves = arrows.map(({ lines, to }) => ` On ${lines.map(spoken).join(", ")} to ${name(to)}.`);
    return `${name(id)}: ${traits.filter(Boolean).join(", ") || (isAcceptor ? "rejecting" : "a state")}.${moves.join("")}`;
  };
  return (
    <>
      <p>
        {count(total, "state")}, {realStates(view).length} of them drawn.
      </p>
      <ul>
        {realStates(view).map((state) => (
          <li key={state.id}>{describe(state)}</li>
        ))}
      </ul>
    </>
  );
}

/** What a drawing leaves out. */
export function omission(view: Drawing): string {
  const drawn = realStates(view).length;
  if (view.partial) return `${drawn} of ${figure(view.total)}`;
  const hidden = view.total - drawn;
  const states = hidden > 0 && (view.kind === "acceptor" ? `${hidden} dead` : count(hidden, "sink"));
  const parts = [states, !view.shows_loops && "loops"].filter(Boolean).join(" and ");
  return parts && `${parts} hidden`;
}

export function StateCount({ view }: { view: Drawing }) {
  const { total, dead, partial } = view;
  const size = partial ? `${omission(view)} states` : count(total, "state");
  const notes = [size, dead === total && "none accepts", !partial && omission(view)];
  return <span class="state-count">{notes.filter(Boolean).join(", ")}</span>;
}
