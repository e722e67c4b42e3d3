// The options that decide what is learned by testing, and how.
import type { Choice, TestMethod } from "nlstar-core";
import { useId } from "preact/hooks";
import { edit, settings } from "../store/link";
import { changeTarget, isScript, leaveScript } from "../store/script";
import { STARTERS } from "./scripts";
import { Whole } from "./settings";

const EXACT = { name: "", title: "Exact", about: "The teacher compares each hypothesis with the target." };

export function ScriptSwitch() {
  const id = useId();
  return (
    <>
      <div class="option">
        <label class="switch">
          <input
            type="checkbox"
            checked={isScript.value}
            aria-describedby={id}
            onChange={() => (isScript.peek() ? leaveScript() : changeTarget("acceptor", STARTERS.acceptor))}
          />
          Write it in JavaScript
        </label>
        <p id={id}>The target is a function, which is run and tested.</p>
      </div>
      {isScript.value && (
        <div class="option">
          <Whole name="depth" label="Depth" most={32} />
          <p>The most binders that a word opens. They come as &lt; and &gt;, and names as 1, 2 and so on.</p>
        </div>
      )}
    </>
  );
}

/** Nobody knows a function's automaton, so it is always tested. */
export function TestOptions({ methods }: { methods: Choice[] }) {
  const id = useId();
  const choices = isScript.value ? methods : [EXACT, ...methods];
  const method = settings.value.tests ?? choices[0]?.name;
  return (
    <>
      <div class="option">
        <label for={id}>Equivalence queries</label>
        <select
          id={id}
          value={method}
          onChange={({ currentTarget: { value } }) =>
            edit({ tests: value ? (value as TestMethod) : undefined })
          }
        >
          {choices.map(({ name, title }) => (
            <option key={name} value={name}>
              {name ? `Tests: ${title}` : title}
            </option>
          ))}
        </select>
        <p>{choices.find(({ name }) => name === method)?.about}</p>
      </div>
      {method && (
        <div class="option">
          <div class="pair">
            <Whole name="extra" label="Extra states" otherwise={2} most={255} />
            <Whole name="seed" label="Seed" />
          </div>
          <p>How many more states than the hypothesis a suite allows for, and which random words come.</p>
        </div>
      )}
    </>
  );
}
