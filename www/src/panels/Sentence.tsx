import type { StepKind, StepView } from "nlstar-core";
import { Fitted } from "../ui/Fitted";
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

/** A live region, so that a screen reader hears each step. */
export const Sentence = ({ step }: { step: StepView }) => (
  <Fitted class={`sentence ${TONES[step.kind] ?? ""}`} of={step}>
    <p role="status">
      <Prose text={step.sentence} terms />
    </p>
  </Fitted>
);
