import type { Mend, Remark } from "nlstar-core";
import type { ComponentChildren } from "preact";
import "./Remark.css";

interface Props {
  remark: Remark;
  kind: "error" | "note";
  onMend?: (mend: Mend) => void;
  children?: ComponentChildren;
}

/** An error or a note, with its mend as a button. */
export const RemarkLine = ({ remark: { message, mend }, kind, onMend, children }: Props) => (
  <p class={`remark ${kind}`}>
    <span role={kind === "error" ? "alert" : "note"}>{message}</span>
    {mend && onMend && (
      <button class="outlined compact" onClick={() => onMend(mend)}>
        {mend.label}
      </button>
    )}
    {children}
  </p>
);
