import type { Example, Group } from "nlstar-core";
import { navigate, openRun } from "../store/address";
import { comparing, settings } from "../store/link";
import { useQuery } from "../store/query";
import { core } from "../store/run";
import { Popover } from "../ui/Popover";
import "./Examples.css";
import { scriptExamples } from "./scripts";

const GROUPS: Group[] = [
  "First steps",
  "From the books",
  "Names and binders",
  "Machines and programs",
  "Research",
];

function Gallery({ close }: { close: () => void }) {
  const known = useQuery(() => core().examples(), []).value;
  const examples = known ? [...known, ...scriptExamples(known[0]!.settings)] : [];
  const present = JSON.stringify(settings.value);
  const entry = ({ id, title, lesson, settings }: Example) => (
    <li key={id}>
      <button
        aria-current={JSON.stringify(settings) === present}
        onClick={() => {
          if (comparing.peek() && !settings.js)
            navigate({ settings, step: 0, show: undefined, focus: undefined });
          else openRun(settings);
          close();
        }}
      >
        <strong>{title}</strong>
        <span>{lesson}</span>
      </button>
    </li>
  );
  return (
    <ul class="gallery" aria-label="Examples">
      {GROUPS.map((name) => {
        const shelf = examples.filter(({ group }) => group === name);
        return (
          shelf.length > 0 && (
            <li key={name}>
              <h2>{name}</h2>
              <ul>{shelf.map(entry)}</ul>
            </li>
          )
        );
      })}
    </ul>
  );
}

export const Examples = () => (
  <Popover label="Examples" class="examples">
    {(close) => <Gallery close={close} />}
  </Popover>
);
