// The ways between the playground, the course and its exercises. Each adds to the history, so Back returns.
import type { Lesson, Settings } from "nlstar-core";
import { isAngluin } from "../panels/Angluin";
import { navigate, openRun } from "../store/address";
import { settings } from "../store/link";
import { useQuery } from "../store/query";
import { core } from "../store/run";
import { forgetRefusals } from "./moves";

export const useLessons = () => useQuery(() => core().lessons(), []).value;

export const openCourse = () => navigate({ view: "course" });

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
