import { navigate, openRun } from "../store/address";
import { comparing, settings } from "../store/link";
import { useQuery } from "../store/query";
import { core } from "../store/run";
import { Popover } from "../ui/Popover";
import "./Examples.css";

function List({ close }: { close: () => void }) {
  const examples = useQuery(() => core().examples(), []).value;
  const present = JSON.stringify(settings.value);
  return (
    <ul aria-label="Examples">
      {examples?.map(({ id, title, lesson, settings }) => (
        <li key={id}>
          <button
            aria-current={JSON.stringify(settings) === present}
            onClick={() => {
              if (comparing.peek()) navigate({ settings, step: 0, show: undefined, focus: undefined });
              else openRun(settings);
              close();
            }}
          >
            <strong>{title}</strong>
            <code>{settings.expression}</code>
            <span>{lesson}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

export const Examples = () => (
  <Popover label="Examples" class="examples">
    {(close) => <List close={close} />}
  </Popover>
);
