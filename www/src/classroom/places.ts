// The ways between the playground, the course and its exercises. Each adds to the history, so Back returns.
import type { Lesson, Settings } from "nlstar-core";
import { navigate, openRun } from "../store/address";
import { settings } from "../store/link";
import { useQuery } from "../store/query";
import { core } from "../store/run";

export const useLessons = () => useQuery(() => core().lessons(), []).value;

export const openCourse = () => navigate({ view: "course" });

export const openLesson = ({ id, settings }: Lesson) => openRun(settings, 0, id);

export const startAgain = () => navigate({ settings: { ...settings.peek(), moves: [] }, show: undefined });

/** Watches the built-in learner on an expression. */
export const watch = (from: Settings) =>
  openRun({ ...from, mode: "watch", moves: [], auto: false, deduce: from.deduce && from.mode !== "teacher" });

/** The settings with which a side starts on the language of others. */
export const asSide = (from: Settings, mode: "teacher" | "learner"): Settings => ({
  ...from,
  mode,
  learner: mode === "learner" ? "nlstar" : from.learner,
  deduce: mode === "teacher",
  auto: false,
  moves: [],
});

/** Opens one of the hidden languages, never the present one. */
export async function openPuzzle(): Promise<void> {
  const others = (await core().puzzles()).filter(
    ({ expression }) => expression !== settings.peek().expression,
  );
  openRun(others[Math.floor(Math.random() * others.length)]!);
}

/** The paper's example, whose settings are also the defaults. */
export const paper = async () => (await core().examples())[0]!.settings;
