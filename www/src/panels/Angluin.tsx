import type { Settings } from "nlstar-core";
import "./Angluin.css";

export const ANGLUIN = { learner: "nlstar", prefix: false, deduce: false } as const;

export const isAngluin = ({ learner, prefix, deduce }: Settings) =>
  learner === "nlstar" && !prefix && !deduce;

interface Props {
  settings: Settings;
  onChange: (change: Partial<Settings>) => void;
}

/** One choice for the three settings that make the learner the textbooks' L*. */
export const Angluin = ({ settings, onChange }: Props) => (
  <label
    class="angluin"
    title="As in the textbooks: the teacher answers only 1 or 0, and nothing is deduced."
  >
    <input
      type="checkbox"
      checked={isAngluin(settings)}
      onChange={({ currentTarget: { checked } }) => onChange(checked ? ANGLUIN : { prefix: true })}
    />
    Angluin’s L*
  </label>
);
