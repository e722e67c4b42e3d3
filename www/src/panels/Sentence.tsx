import type { StepKind, StepView } from "nlstar-core";
import { Prose } from "../ui/Text";
import "./Sentence.css";

const TONES: Partial<Record<StepKind, string>> = {
  "not-closed": "defect",
  "not-consistent": "defect",
  breakpoint: "defect",
  counterexample: "refuted",
  reuse: "refuted",
  accepted: "accepted",
};

/** The one live region of the page: a screen reader hears each step. */
export const Sentence = ({ step }: { step: StepView }) => (
  <div class={`sentence ${TONES[step.kind] ?? ""}`}>
    <p role="status">
      <Prose text={step.sentence} />
    </p>
  </div>
);
