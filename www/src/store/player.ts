import { computed, effect, signal } from "@preact/signals";
import { link, opened, update } from "./link";
import { currentRun } from "./run";

/** The time to read a sentence, at normal speed. */
const STEP_MS = 1600;

export const playing = signal(false);
export const speed = signal(1);
export const lastStep = computed(() => (currentRun.value?.summary.steps ?? 1) - 1);
/** The step asked for, which the scene follows within a frame. */
export const position = computed(() => Math.min(link.value.step, lastStep.value));

function moveTo(step: number): void {
  const { show } = link.peek();
  // Stepping follows the latest hypothesis again, but a target on show stays.
  update({ step: Math.max(0, Math.min(step, lastStep.peek())), show: show === "target" ? show : undefined });
}

export function goTo(step: number): void {
  playing.value = false;
  if (currentRun.peek()) moveTo(step);
}

export function togglePlay(): void {
  if (!playing.peek() && position.peek() === lastStep.peek()) goTo(0);
  playing.value = !playing.peek();
}

export function startPlayer(): void {
  const autoplay = computed(() => opened.value && link.value.autoplay);
  effect(() => {
    const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    playing.value = currentRun.value !== undefined && autoplay.value && !calm;
  });
  effect(() => {
    if (!playing.value) return;
    const next = position.value + 1;
    if (next > lastStep.value) return void (playing.value = false);
    const timer = setTimeout(() => moveTo(next), STEP_MS / speed.value);
    return () => clearTimeout(timer);
  });
}
