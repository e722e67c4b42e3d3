import type { Drawing, Shown } from "nlstar-core";
import { useEffect, useRef } from "preact/hooks";
import { useQuery } from "../store/query";
import type { Run } from "../store/run";
import { nameOf, pointed, style } from "../store/shown";
import { classes } from "../ui/format";
import "../ui/List.css";
import { Output } from "../ui/Output";
import { Indexed, symbolList, Word } from "../ui/Text";
import { useRowWindow, Windowed } from "../ui/Windowed";
import "./Transitions.css";

const ROW = 1.625;
/** A Mealy machine's labels are long, so up to this many states have each arrow on lines of its own. */
const WRAPPED = 100;

interface Props {
  run: Run;
  which: Shown;
  view: Drawing;
  onPick: (state: number) => void;
}

/** Every state with the arrows that leave it. Choosing one draws its neighbourhood, if the automaton is large. */
export function Transitions({ run, which, view: { total, prefix, partial, kind }, onPick }: Props) {
  const { binders } = run.summary;
  const scroller = useRef<HTMLDivElement>(null);
  const wrapped = kind === "mealy" && total <= WRAPPED;
  const list = useRowWindow(scroller, { total, size: ROW, head: ROW, few: wrapped ? WRAPPED : 48 });
  const { first, count } = list;
  const rows = useQuery(() => run.quick.transitions(which, first, count), [run, which, first, count]).value;
  const focus = partial ? style.value.focus : undefined;
  useEffect(() => {
    if (focus === undefined) return;
    if (!wrapped) return list.reveal(focus, { centre: true });
    const row = scroller.current!.querySelector<HTMLElement>(".chosen");
    if (row) scroller.current!.scrollTop = row.offsetTop - ROW * list.box.rem;
  }, [focus, list.box, wrapped && rows]);
  return (
    <div
      ref={scroller}
      class={classes("transitions list scroller", { wrapped })}
      style={{ "--row": `${ROW}rem` }}
    >
      <Windowed rows={list} held={{ first: rows?.[0]?.state.id ?? 0, count: rows?.length ?? 0 }}>
        <table aria-label={`Transitions of ${nameOf(which)}`} aria-rowcount={total + 1}>
          <thead>
            <tr aria-rowindex={1}>
              <th scope="col">state</th>
              {binders && <th scope="col">depth</th>}
              <th scope="col">goes to</th>
            </tr>
          </thead>
          <tbody onPointerLeave={() => (pointed.value = undefined)}>
            {rows?.map(({ state: { id, depth, accepting, output, dead }, edges }) => (
              <tr
                key={id}
                aria-rowindex={id + 2}
                class={classes("", { lit: id === pointed.value, chosen: id === focus, soft: dead })}
                onPointerEnter={() => (pointed.value = id)}
              >
                <th scope="row">
                  <button onClick={() => onPick(id)} onFocus={() => (pointed.value = id)}>
                    <Indexed letter={prefix} index={id} />
                    {accepting && (
                      <span class="entry member" role="img" aria-label="accepting" title="accepting">
                        ✓
                      </span>
                    )}
                    {output !== undefined && <Output text={output} />}
                    {dead && <span class="unseen">{kind === "acceptor" ? "dead" : "sink"}</span>}
                  </button>
                </th>
                {binders && <td class="soft">{depth}</td>}
                <td>
                  {edges.map((edge) => (
                    <span class="way">
                      {edge.lines.map(({ symbols, output }, place) => [
                        place > 0 && ", ",
                        <Word tokens={symbolList(symbols)} />,
                        output !== undefined && [" / ", <Output text={output} />],
                      ])}
                      <span class="soft"> → </span>
                      <Indexed letter={prefix} index={edge.to} />{" "}
                    </span>
                  ))}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Windowed>
    </div>
  );
}
