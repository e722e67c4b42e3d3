import { signal } from "@preact/signals";

/** Whether the tour of the main view is on. Only a person starts it, so no link holds it. */
export const touring = signal(false);
