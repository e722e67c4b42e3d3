// A newcomer's ways in.
import { signal } from "@preact/signals";
import { openRun } from "./address";
import { core } from "./run";

/** Whether the tour of the main view is on. Only a person starts it, so no link holds it. */
export const touring = signal(false);

export async function openFirstLesson(): Promise<void> {
  const [first] = await core().lessons();
  openRun(first!.settings, 0, first!.id);
}
