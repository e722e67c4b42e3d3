import type { Link } from "nlstar-core";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { openRun } from "../store/address";
import { LAST_STEP, link, update } from "../store/link";
import { goTo } from "../store/player";
import { useQuery } from "../store/query";
import { core, currentRun } from "../store/run";
import { openFirstLesson, touring } from "../store/tour";
import { IconButton } from "../ui/Icon";
import { placeCard } from "./placement";
import "./Tour.css";

interface Stop {
  /** The part of the page that it shows, and another that it speaks of. */
  part: string;
  other?: string;
  step: number;
  /** Whether it is on the paper's run, and not on the plain one. */
  binders?: boolean;
  title: string;
  text: string;
}

const PLAIN = "a b*";

const STOPS: Stop[] = [
  {
    part: ".expression",
    step: 0,
    title: "A game for two",
    text: "A teacher knows a language: here, an a and then any number of b. A learner knows only the letters. It has to find the language’s automaton, and may ask two kinds of question.",
  },
  {
    part: ".table-panel",
    step: 0,
    title: "Is this word in the language?",
    text: "That is a membership query. A cell holds the answer for its row followed by its column: 1 for yes, 0 for no. ε is the empty word.",
  },
  {
    part: ".sentence",
    other: ".table-panel",
    step: 1,
    title: "Rows become states",
    text: "Rows that read alike are one state. Row a is like no row above the line, so it will be a new one. Each step has one sentence; point at a dotted word for its meaning.",
  },
  {
    part: ".automaton-panel",
    other: ".sentence",
    step: 4,
    title: "Is this automaton right?",
    text: "That is an equivalence query. The teacher replies with a counterexample, a word that this guess gets wrong. The learner adds it and its prefixes to S.",
  },
  {
    part: ".sentence",
    other: ".table-panel",
    step: 6,
    title: "Alike, but not the same",
    text: "Rows ε and b read alike, so they count as one state. Yet a takes them to rows that differ, and a state cannot have two arrows for one letter. The table is not consistent.",
  },
  {
    part: ".table-panel",
    step: 7,
    title: "A new column",
    text: "The ending a tells the two rows apart, so it becomes a column, and their state splits in two. This is Angluin’s L*. Tick its box for homework, or the teacher also answers P, for a prefix.",
  },
  {
    part: ".transport",
    other: ".sentence",
    step: LAST_STEP,
    title: "The whole run",
    text: "Play it, drag along it, or step with ← and →. Each ◆ is a guess, or hypothesis, and the last one is the smallest automaton for the language.",
  },
  {
    part: ".expression",
    step: LAST_STEP,
    binders: true,
    title: "Words with names",
    text: "A server gives each login a new session name, so no fixed alphabet has them all. The binder <n. … > makes a fresh name n and ends it. A word writes that ⟪1. … ⟫, with the name as 1.",
  },
  {
    part: ".header nav",
    other: ".expression",
    step: LAST_STEP,
    binders: true,
    title: "Your turn",
    text: "Type an expression of your own, open an example, or make the learner’s moves yourself in the first lesson.",
  },
];

/** The settings of the tour's two runs. */
async function tourRuns() {
  const examples = await core().examples();
  const angluin = examples.find(({ group }) => group === "First steps")!.settings;
  return { plain: { ...angluin, expression: PLAIN }, paper: examples[0]!.settings };
}

/** A walk through the main view. The page stays usable under it, and it gives back the state that it found. */
export function Tour() {
  const card = useRef<HTMLDialogElement>(null);
  const [found] = useState<Link>(link.peek());
  const [at, setAt] = useState(0);
  const { part: selector, other, step, binders, title, text } = STOPS[at]!;
  const runs = useQuery(async () => {
    const runs = await tourRuns();
    openRun(runs.plain);
    return runs;
  }, []).value;
  const wanted = binders ? runs?.paper : runs?.plain;
  useEffect(() => wanted && update({ settings: wanted, step }), [wanted]);
  const onScreen = currentRun.value?.settings;
  const ready = runs !== undefined && onScreen === wanted;
  const begun = runs !== undefined && Object.values(runs).some((own) => own === onScreen);
  // Whoever goes on to a run of their own has left the tour.
  const left = runs && (!Object.values(runs).includes(link.value.settings) || link.value.view !== "run");
  useEffect(() => void (left && (touring.value = false)), [left]);

  useEffect(() => {
    const part = document.querySelector(selector);
    if (!ready || !part) return;
    goTo(step);
    part.setAttribute("data-toured", "");
    part.scrollIntoView({ block: "nearest" });
    const second = document.querySelector(other ?? selector) ?? part;
    const follow = () => placeCard(card.current!, part, second);
    // The step comes a moment later, and may change the size of both.
    const resizing = new ResizeObserver(follow);
    for (const element of [part, second]) resizing.observe(element);
    const listening = new AbortController();
    for (const event of ["resize", "scroll"]) addEventListener(event, follow, { signal: listening.signal });
    follow();
    return () => {
      listening.abort();
      resizing.disconnect();
      part.removeAttribute("data-toured");
    };
  }, [at, ready]);
  useLayoutEffect(() => card.current?.querySelector<HTMLElement>(".primary")?.focus(), [begun]);

  const end = () => {
    update({ ...found, theme: link.peek().theme, ...(found.settings.mode === "watch" && { view: "run" }) });
    touring.value = false;
    document.querySelector<HTMLElement>(".header nav button")?.focus();
  };
  const go = (to: number) => (to < STOPS.length ? setAt(Math.max(to, 0)) : end());
  const onKeyDown = ({ key }: KeyboardEvent) => {
    if (key === "Escape") end();
    if (key === "ArrowLeft" || key === "ArrowRight") go(at + (key === "ArrowLeft" ? -1 : 1));
  };
  if (!begun) return null;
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
        {at === STOPS.length - 1 && (
          <button class="outlined" onClick={() => void openFirstLesson()}>
            First lesson
          </button>
        )}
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
