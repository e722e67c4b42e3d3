// A machine's outputs. Each has a tint, but its text is what tells it from the others.
import { computed } from "@preact/signals";
import { currentRun } from "../store/run";
import "./Output.css";

/** The empty output has to be seen too. */
export const visible = (output: string): string => output || "ε";

const places = computed(() => new Map(currentRun.value?.summary.outputs.map((text, place) => [text, place])));

/** Steps of the golden angle keep any few hues far apart. An output that the run lacks goes by its length. */
const hueOf = (output: string): number => (137.5 * (places.value.get(output) ?? output.length) + 250) % 360;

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
