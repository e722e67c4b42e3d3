import type { Link } from "nlstar-core";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { openRun } from "../store/address";
import { LAST_STEP, link, update } from "../store/link";
import { goTo } from "../store/player";
import { useQuery } from "../store/query";
import { currentRun } from "../store/run";
import { touring } from "../store/tour";
import { IconButton } from "../ui/Icon";
import { placeCard } from "./placement";
import { paper } from "./places";
import "./Tour.css";

/** Each stop shows one part of the page, at a step of the paper's run, and may speak of another. */
const STOPS: [part: string, step: number, title: string, text: string, other?: string][] = [
  [
    ".expression",
    0,
    "The teacher’s secret",
    "This expression is the language to be learned: a, then b, then a fresh name n, used any number of times. The learner never sees it. Names are numbered by nesting, so n reads as 1.",
  ],
  [
    ".table-panel",
    0,
    "What the learner knows",
    "Each cell is the teacher’s answer for its row followed by its column: 1 for a word of the language, P for the start of one, 0 for neither.",
  ],
  [
    ".sentence",
    1,
    "One sentence a step",
    "It says what happens and why, and the table marks the rows that it means. Row b is like no row above the line, so it will be a new state.",
    ".table-panel",
  ],
  [
    ".automaton-panel",
    4,
    "A guess, and a counterexample",
    "The table gives an automaton. This one is not the language yet, so the teacher names a word that it gets wrong, and the learner goes on.",
    ".sentence",
  ],
  [
    ".transport",
    LAST_STEP,
    "The whole run",
    "Play it, drag along it, or step with ← and →. Each ◆ is a hypothesis, and the last one is the minimal automaton.",
    ".sentence",
  ],
  [
    ".header nav",
    LAST_STEP,
    "Your turn",
    "Type an expression of your own, open an example, or take a side in the Classroom.",
    ".expression",
  ],
];

/** A walk through the main view. The page stays usable under it, and it gives back the state that it found. */
export function Tour() {
  const card = useRef<HTMLDialogElement>(null);
  const [found] = useState<Link>(link.peek());
  const [at, setAt] = useState(0);
  const [selector, step, title, text, other] = STOPS[at]!;
  const example = useQuery(async () => {
    const settings = await paper();
    openRun(settings);
    return settings;
  }, []).value;
  const ready = example !== undefined && currentRun.value?.settings === example;
  // Whoever goes on to a run of their own has left the tour.
  const left = example !== undefined && (link.value.settings !== example || link.value.view !== "run");
  useEffect(() => void (left && (touring.value = false)), [left]);

  useEffect(() => {
    const part = document.querySelector(selector);
    if (!ready || !part) return;
    goTo(step);
    part.setAttribute("data-toured", "");
    part.scrollIntoView({ block: "nearest" });
    const follow = () => placeCard(card.current!, part, document.querySelector(other ?? selector) ?? part);
    const listening = new AbortController();
    for (const event of ["resize", "scroll"]) addEventListener(event, follow, { signal: listening.signal });
    follow();
    return () => {
      listening.abort();
      part.removeAttribute("data-toured");
    };
  }, [at, ready]);
  useLayoutEffect(() => card.current?.querySelector<HTMLElement>(".primary")?.focus(), [ready]);

  const end = () => {
    touring.value = false;
    update({ ...found, theme: link.peek().theme, ...(found.settings.mode === "watch" && { view: "run" }) });
    document.querySelector<HTMLElement>(".header nav button")?.focus();
  };
  const go = (to: number) => (to < STOPS.length ? setAt(Math.max(to, 0)) : end());
  const onKeyDown = ({ key }: KeyboardEvent) => {
    if (key === "Escape") end();
    if (key === "ArrowLeft" || key === "ArrowRight") go(at + (key === "ArrowLeft" ? -1 : 1));
  };
  if (!ready) return null;
  return (
    <dialog ref={card} class="tour" aria-label="Tour" open onKeyDown={onKeyDown}>
      <IconButton icon="close" label="End the tour" onClick={end} />
      <div aria-live="polite">
        <h2>{title}</h2>
        <p>{text}</p>
      </div>
      <div class="tour-foot">
        <span class="soft">
          {at + 1} of {STOPS.length}
        </span>
        <button aria-disabled={at === 0} onClick={() => go(at - 1)}>
          Back
        </button>
        <button class="primary" onClick={() => go(at + 1)}>
          {at === STOPS.length - 1 ? "Done" : "Go on"}
        </button>
      </div>
    </dialog>
  );
}
