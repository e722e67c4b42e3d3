import type { Standing } from "nlstar-core";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isWorking, Progress } from "../panels/Progress";
import { embedded } from "../store/link";
import type { Scene } from "../store/run";
import { RemarkLine } from "../ui/Remark";
import { Prose } from "../ui/Text";
import { objectionTo } from "./moves";
import "./Turn.css";

/** What each side is shown. */
export interface Playing {
  scene: Scene;
  standing: Standing;
}

interface Props extends Playing {
  /** Changes whenever the controls do, and then the focus moves on to the one marked `data-next`. */
  stage: string;
  tone?: "defect" | "refuted" | "accepted";
  /** What has happened, and what is asked. */
  status: ComponentChildren;
  /** Help, which gives way to an objection. */
  note?: ComponentChildren;
  /** Buttons that are there at every stage, and so keep their place. */
  aids?: ComponentChildren;
  children: ComponentChildren;
}

let touched = false;
addEventListener("focusin", () => (touched = true), { once: true });

/** Keeps the keyboard at the next thing to do, unless the person has gone elsewhere. */
function moveFocus(turn: HTMLElement): void {
  const { activeElement } = document;
  if (activeElement !== document.body && !activeElement?.closest(".turn, .table-panel")) return;
  const next = turn.querySelector<HTMLElement>("[data-next] textarea, [data-next]:not(:has(textarea))");
  // A field would bring up a phone's keyboard over the very thing to be judged.
  const covers = next?.matches("textarea") && matchMedia("(pointer: coarse)").matches;
  (next && !covers ? next : turn).focus({ preventScroll: embedded.peek() });
}

/** The person's turn: a question, the controls that answer it, and a line of help. */
export function Turn({ scene, standing: { damage }, stage, tone, status, note, aids, children }: Props) {
  const turn = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    // An embed takes no focus until the person has turned to it.
    if (!embedded.peek() || (touched && document.hasFocus())) moveFocus(turn.current!);
  }, [stage]);
  const objection = objectionTo(scene.run);
  const remark = () => {
    if (isWorking.value) return <Progress />;
    if (objection?.problem)
      return <RemarkLine key={objection.id} kind="error" remark={objection.problem.remark} />;
    const mistake = objection?.mistake ?? damage;
    if (!mistake) return note;
    return (
      <p key={objection?.id} class="mistake" role="alert">
        {!objection && "The link’s last moves were left out. "}
        <Prose text={mistake.reason} />
      </p>
    );
  };
  return (
    <section ref={turn} class={`turn ${tone ?? ""}`} aria-label="Your turn" tabIndex={-1}>
      <p role="status">{status}</p>
      <div class="turn-controls">{children}</div>
      <div class="turn-foot">
        <div class="turn-note" aria-live="polite">
          {remark()}
        </div>
        {aids && <div class="aids">{aids}</div>}
      </div>
    </section>
  );
}
