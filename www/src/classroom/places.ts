// The ways between the playground, the course and its exercises. Each adds to the history, so Back returns.
import type { Lesson, Settings } from "nlstar-core";
import { isAngluin } from "../panels/Angluin";
import { navigate, openRun } from "../store/address";
import { link, settings } from "../store/link";
import { useQuery } from "../store/query";
import { core } from "../store/run";
import { leftPlayground } from "../store/tour";
import { forgetRefusals } from "./moves";

export const useLessons = () => useQuery(() => core().lessons(), []).value;

export const openCourse = () => navigate({ view: "course" });

/** Returns to the run that was left, or else to the present one if that hides nothing. */
export function openPlayground(defaults: Settings): void {
  const left = leftPlayground();
  if (left) navigate({ ...left, theme: link.peek().theme });
  else if (settings.peek().mode === "watch") navigate({ view: "run", lesson: "" });
  else openRun(defaults);
}

/** The lessons that have been finished in this visit. */
export const finished = new Set<string>();

export function openLesson({ id, settings }: Lesson): void {
  forgetRefusals();
  openRun(settings, 0, id);
}

/** Goes back to the moves with which the exercise was set. */
export function startAgain(moves: string[]): void {
  forgetRefusals();
  navigate({ settings: { ...settings.peek(), moves }, show: undefined });
}

/** The settings with which a side starts on the language of others. */
export const asSide = (from: Settings, mode: "teacher" | "learner"): Settings => ({
  ...from,
  mode,
  learner: mode === "learner" ? "nlstar" : from.learner,
  given: mode === "learner" ? from.given : [],
  deduce: mode === "teacher" && !isAngluin(from),
  tests: undefined,
  js: undefined,
  until: undefined,
  auto: false,
  moves: [],
});

/** Opens one of the hidden languages, never the present one. Angluin's L* gets one without binders. */
export async function openPuzzle(angluin: boolean): Promise<void> {
  const others = (await core().puzzles()).filter(
    ({ expression }) => expression !== settings.peek().expression && !(angluin && expression.includes("<")),
  );
  openRun({ ...others[Math.floor(Math.random() * others.length)]!, prefix: !angluin });
}

/** The paper's example, whose settings are also the defaults. */
export const paper = async () => (await core().examples())[0]!.settings;
