import type { Choice, Settings } from "nlstar-core";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { edit, settings } from "../store/link";
import { useQuery } from "../store/query";
import { core } from "../store/run";
import { clamp } from "../ui/format";
import "./Options.css";

type KeyFor<T> = { [K in keyof Settings]: T extends Settings[K] ? K : never }[keyof Settings];

export function Switch({ name, label, about }: { name: KeyFor<boolean>; label: string; about: string }) {
  const id = useId();
  return (
    <div class="option">
      <label class="switch">
        <input
          type="checkbox"
          checked={settings.value[name]}
          aria-describedby={id}
          onChange={({ currentTarget }) => edit({ [name]: currentTarget.checked })}
        />
        {label}
      </label>
      <p id={id}>{about}</p>
    </div>
  );
}

export function Pick({
  name,
  label,
  from,
}: {
  name: "learner" | "counterexamples";
  label: string;
  from: Choice[];
}) {
  const id = useId();
  const value = settings.value[name];
  return (
    <div class="option">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={({ currentTarget }) => edit({ [name]: currentTarget.value })}>
        {from.map(({ name, title }) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
      </select>
      <p>{from.find(({ name }) => name === value)?.about}</p>
    </div>
  );
}

export function Whole({ name, label }: { name: KeyFor<number>; label: string }) {
  const input = useRef<HTMLInputElement>(null);
  const value = settings.value[name];
  // Half-typed text stays, but a value from elsewhere, such as a link, replaces it.
  useLayoutEffect(() => {
    if (input.current!.valueAsNumber !== value) input.current!.value = String(value);
  }, [value]);
  return (
    <label>
      {label}
      <input
        type="number"
        min={0}
        ref={input}
        onInput={({ currentTarget: { valueAsNumber } }) => {
          if (!Number.isNaN(valueAsNumber))
            edit({ [name]: clamp(Math.round(valueAsNumber), 0, 2 ** 32 - 1) }, "typed");
        }}
        onBlur={({ currentTarget }) => (currentTarget.value = String(settings.value[name]))}
      />
    </label>
  );
}

export function Options() {
  const choices = useQuery(() => core().choices(), []).value;
  return (
    <div class="options-form">
      <fieldset>
        <legend>Language</legend>
        <Switch name="words" label="Words mode" about="Each run of letters is one symbol, as in login." />
        <div class="option">
          <label>
            Extra letters
            <input
              value={settings.value.alphabet}
              placeholder="such as c d"
              autocapitalize="off"
              spellcheck={false}
              onInput={({ currentTarget }) => edit({ alphabet: currentTarget.value }, "typed")}
            />
          </label>
          <p>Letters of Σ that the expression does not use.</p>
        </div>
      </fieldset>
      <fieldset>
        <legend>Learning</legend>
        <Pick name="learner" label="Learner" from={choices?.learners ?? []} />
        <Switch name="deduce" label="Deduction" about="Never ask what earlier answers already settle." />
      </fieldset>
      <fieldset>
        <legend>Teaching</legend>
        <Pick name="counterexamples" label="Counterexamples" from={choices?.strategies ?? []} />
        <div class="option">
          <div class="pair">
            <Whole name="slack" label="Slack" />
            <Whole name="seed" label="Seed" />
          </div>
          <p>How far past the shortest length a counterexample may go, and which random one comes.</p>
        </div>
        <Switch name="prefix" label="Prefix answers" about="The teacher says P for a prefix of a member." />
      </fieldset>
    </div>
  );
}
