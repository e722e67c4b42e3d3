import { useLayoutEffect, useRef } from "preact/hooks";
import { useQuery } from "../store/query";
import type { Scene } from "../store/run";
import { classes } from "../ui/format";
import "../ui/List.css";
import { Prose } from "../ui/Text";
import { useRowWindow, Windowed } from "../ui/Windowed";
import "./Dialogue.css";

const ROW = 1.5;

/** A reply that does not fit is given whole as a tooltip. */
function spellOut({ currentTarget: reply }: { currentTarget: HTMLElement }): void {
  reply.title = reply.scrollWidth > reply.clientWidth ? reply.querySelector(".prose")!.textContent : "";
}

/** Every query so far with its reply, the newest last. */
export function Dialogue({ scene }: { scene: Scene }) {
  const { run, step } = scene;
  const total = step.exchanges;
  const scroller = useRef<HTMLDivElement>(null);
  const list = useRowWindow(scroller, { total, size: ROW, head: ROW, few: 32 });
  const { first, count } = list;
  const exchanges = useQuery(() => run.quick.dialogue(step.index, first, count), [scene, first, count]).value;
  // A short list has its height only once its rows have come.
  useLayoutEffect(() => list.reveal(total - 1), [scene, list.box, list.whole && exchanges]);
  return (
    <div
      ref={scroller}
      class="dialogue list scroller"
      tabIndex={0}
      role="group"
      aria-label="Queries"
      style={{ "--row": `${ROW}rem` }}
    >
      <Windowed rows={list} held={{ first: exchanges?.[0]?.index ?? 0, count: exchanges?.length ?? 0 }}>
        <table aria-label="Dialogue" aria-rowcount={total + 1}>
          <thead>
            <tr aria-rowindex={1}>
              <th scope="col">step</th>
              <th scope="col">the learner asks</th>
              <th scope="col">
                <span class="roomy">the teacher </span>answers
              </th>
            </tr>
          </thead>
          <tbody>
            {exchanges?.map(({ index, step: asked, question, reply, equivalence, deduced }) => (
              <tr
                key={index}
                aria-rowindex={index + 2}
                class={classes("", { equivalence, deduced, fresh: asked === step.index })}
              >
                <td>{asked}</td>
                <td>
                  <Prose text={question} />
                </td>
                <td>
                  <div onPointerEnter={spellOut}>
                    {deduced && <span class="tag">not asked</span>}
                    <Prose text={reply} />
                  </div>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Windowed>
    </div>
  );
}
