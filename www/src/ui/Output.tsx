// A machine's outputs. Each has a tint of its own, but its text is what tells it from the others.
import "./Output.css";

/** The empty output has to be seen too. */
export const visible = (output: string): string => output || "ε";

/** The golden angle keeps the hues of similar texts far apart. */
const hueOf = (output: string): number =>
  Math.round(137.5 * [...output].reduce((sum, sign) => (31 * sum + sign.codePointAt(0)!) % 997, 0)) % 360;

export const Output = ({ text }: { text: string }) => (
  <span class="output" style={{ "--hue": hueOf(text) }}>
    {visible(text)}
  </span>
);

/** The same in a drawing. */
export const outputSpan = (text: string) => (
  <tspan class="output" style={{ "--hue": hueOf(text) }}>
    {visible(text)}
  </tspan>
);
