// How the panels share the screen. It follows the run, so no link holds it.
import { signal } from "@preact/signals";
import { media } from "./media";
import { currentRun } from "./run";

/** The directions in which a drawing of this run has been too small to read. It keeps the room that it then got. */
export const cramped = signal({ across: false, down: false });
currentRun.subscribe(() => (cramped.value = { across: false, down: false }));

const stacked = media("(max-width: 49.99rem)");

export function askForRoom(direction: "across" | "down"): void {
  if (stacked.peek()) return;
  if (!cramped.peek()[direction]) cramped.value = { ...cramped.peek(), [direction]: true };
}
