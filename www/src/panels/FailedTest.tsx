import type { Origin, TestView } from "nlstar-core";
import { count, figure } from "../ui/format";
import { Indexed, Word } from "../ui/Text";
import "./FailedTest.css";

const PARTS = ["access word", "middle", "suffix"];

const SOURCES: Record<Origin, string> = {
  suite: "from the complete suite",
  random: "a random word",
  lead: "found by following the answer P",
  earlier: "a word that was run before",
};

/** The test that refuted a hypothesis, in its three parts, with the hypothesis's state after each. */
export const FailedTest = ({ test: { origin, tried, run, parts } }: { test: TestView }) => (
  <div class="panel-foot failed-test" role="group" aria-label="The failing test">
    <p>
      <b>Test {figure(tried)}</b> is {SOURCES[origin]}. This round ran {count(run, "new word")}.
    </p>
    <ol class="scroller" tabIndex={0} aria-label="Its parts">
      <li class="reached">
        <Indexed letter="q" index={0} />
      </li>
      {parts.map(({ word, state }, place) => (
        <>
          <li class="part">
            <Word tokens={word} />
            <small>{PARTS[place]}</small>
          </li>
          <li class="reached">{state === undefined ? "stuck" : <Indexed letter="q" index={state} />}</li>
        </>
      ))}
    </ol>
  </div>
);
