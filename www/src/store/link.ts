import { computed, signal } from "@preact/signals";
import type { Link, Settings } from "nlstar-core";

/** `step=last`. */
export const LAST_STEP = 2 ** 32 - 1;

/** A key of the fragment, for the first paint only: the core reads links, but it has yet to load. */
function glimpse(key: string): string {
  const text = new RegExp(`[#&]${key}=([^&]*)`).exec(location.hash)?.[1] ?? "";
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

const provisional: Link = {
  settings: {
    expression: glimpse("e"),
    alphabet: "",
    words: false,
    learner: "nlstar",
    counterexamples: "shortest",
    given: [],
    slack: 0,
    seed: 0,
    prefix: true,
    deduce: false,
    mode: (["teacher", "learner"] as const).find((mode) => mode === glimpse("mode")) ?? "watch",
    auto: false,
    moves: [],
  },
  step: 0,
  view: glimpse("view") === "course" ? "course" : "run",
  tab: "algorithm",
  show: undefined,
  focus: undefined,
  dead: false,
  boxes: false,
  word: "",
  versus: "",
  lesson: glimpse("lesson"),
  measure: "membership",
  sort: { column: "counterexamples", descending: false },
  embed: glimpse("embed") === "1",
  panels: "both",
  theme: (["light", "dark"] as const).find((theme) => theme === glimpse("theme")) ?? "auto",
  autoplay: false,
  locked: glimpse("locked") === "1",
};

/** The whole state of the page. Everything else is derived from it, or is as fleeting as a pointer. */
export const link = signal(provisional);
/** Whether the core has read the address, so that `link` is no longer provisional. */
export const opened = signal(false);
/** Whether the visit began without a link, and has gone to no example or other view since. */
export const isLanding = signal(location.hash.length <= 1);
/** What could not be read of the link. */
export const warnings = signal<string[]>([]);

export function warn(warning: string): void {
  warnings.value = [...warnings.peek(), warning];
}

/** One field of the link. A component that reads it is not redrawn when the others change. */
export const field = <K extends keyof Link>(key: K) => computed(() => link.value[key]);
export const settings = field("settings");
export const embedded = field("embed");
/** While this holds no other screen may show, since it would give a hidden target away. */
export const inClassroom = computed(() => {
  const { settings, view, lesson } = link.value;
  return settings.mode !== "watch" || view === "course" || lesson !== "";
});
export const comparing = computed(() => link.value.view === "lab" && !inClassroom.value);

export function update(change: Partial<Link>): void {
  link.value = { ...link.peek(), ...change };
}

/** How the user came by some settings. Those without an entry came with a link, which also gives the step. */
export const edits = new WeakMap<Settings, "typed" | "chosen">();

/** Changes settings. The run on screen keeps its step until the new one is ready, which starts at its first. */
export function edit(change: Partial<Settings>, how: "typed" | "chosen" = "chosen"): void {
  // Given words and an early end were chosen for one target's hypotheses.
  const given = "expression" in change || "js" in change ? { given: [], until: undefined } : {};
  const settings = { ...link.peek().settings, ...given, ...change };
  edits.set(settings, how);
  warnings.value = [];
  update({ settings });
}
