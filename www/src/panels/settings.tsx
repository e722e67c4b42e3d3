// The controls of single settings, which the options and the lab share.
import type { Choice, Settings } from "nlstar-core";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { edit, settings } from "../store/link";
import { clamp } from "../ui/format";
import "./Options.css";

export const ANSWER_P = { title: "Answer P", about: "The teacher says P for a prefix of a member." };
export const DEDUCTION = { title: "Deduction", about: "Never ask what earlier answers already settle." };

type KeyFor<T> = { [K in keyof Settings]-?: T extends Settings[K] ? K : never }[keyof Settings];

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

interface WholeProps {
  name: KeyFor<number>;
  label: string;
  /** What it counts as while it is not set. */
  otherwise?: number;
  most?: number;
}

export function Whole({ name, label, otherwise = 0, most = 2 ** 32 - 1 }: WholeProps) {
  const input = useRef<HTMLInputElement>(null);
  const value = settings.value[name] ?? otherwise;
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
            edit({ [name]: clamp(Math.round(valueAsNumber), 0, most) }, "typed");
        }}
        onBlur={({ currentTarget }) => (currentTarget.value = String(settings.value[name] ?? otherwise))}
      />
    </label>
  );
}
