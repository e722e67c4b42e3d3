import { signal } from "@preact/signals";
import type { StepKind, StepView } from "nlstar-core";
import type { ComponentChildren } from "preact";
import { Fitted } from "../ui/Fitted";
import { Prose } from "../ui/Text";
import "./Sentence.css";

const TONES: Partial<Record<StepKind, string>> = {
  "not-closed": "defect",
  isolated: "defect",
  conflict: "defect",
  "not-consistent": "defect",
  breakpoint: "defect",
  counterexample: "refuted",
  reuse: "refuted",
  accepted: "accepted",
};

/** A hypothesis that passed its tests may still have a counterexample. */
const toneOf = ({ kind, counterexample }: StepView) =>
  kind === "accepted" && counterexample ? "refuted" : (TONES[kind] ?? "");

/** Once asked for, the reasons stay from step to step. */
const asksWhy = signal(false);

/** A live region, so that a screen reader hears each step. */
export const Sentence = ({ step, children }: { step: StepView; children?: ComponentChildren }) => (
  <>
    <div class="narration">
      <Fitted class={`sentence ${toneOf(step)}`} of={step}>
        <p role="status">
          <Prose text={step.sentence} terms />
        </p>
      </Fitted>
      {children}
      <button class="compact" aria-expanded={asksWhy.value} onClick={() => (asksWhy.value = !asksWhy.value)}>
        Why?
      </button>
    </div>
    {asksWhy.value && (
      <Fitted class="why" of={step}>
        <p aria-live="polite">
          {step.why.length > 0 ? (
            <Prose text={step.why} terms />
          ) : (
            "This step needs no more than its sentence."
          )}
        </p>
      </Fitted>
    )}
  </>
);
