// A newcomer's ways in, and the way back.
import { effect, signal } from "@preact/signals";
import type { Link } from "nlstar-core";
import { openRun } from "./address";
import { inClassroom, link, opened } from "./link";
import { core } from "./run";

/** Whether the tour of the main view is on. Only a person starts it, so no link holds it. */
export const touring = signal(false);

let playground: Link | undefined;
effect(() => {
  if (opened.value && !inClassroom.value && !touring.value) playground = link.value;
});
/** The state in which the playground was left for the classroom, if this visit has seen it. */
export const leftPlayground = () => playground;

export async function openFirstLesson(): Promise<void> {
  const [first] = await core().lessons();
  openRun(first!.settings, 0, first!.id);
}
