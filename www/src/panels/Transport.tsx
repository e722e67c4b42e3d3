import type { Counts } from "nlstar-core";
import { useEffect } from "preact/hooks";
import { embedded } from "../store/link";
import { goTo, lastStep, playing, position, speed, togglePlay } from "../store/player";
import type { Scene } from "../store/run";
import { figure } from "../ui/format";
import { Icon, IconButton, type IconName } from "../ui/Icon";
import { Explained } from "../ui/Text";
import { Timeline } from "./Timeline";
import "./Transport.css";

const SPEEDS = [0.5, 1, 2, 4, 16];
const KEEPS_ITS_KEYS = "input, textarea, select, dialog, .popover-body";

/** The arrows step wherever the focus is, unless something there has a use for them. So does a presenter's remote. */
function stepByKey(event: KeyboardEvent): void {
  const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  const target = event.target instanceof Element ? event.target : undefined;
  if (event.defaultPrevented || modified || target?.closest(KEEPS_ITS_KEYS)) return;
  const pageIsFixed = document.documentElement.scrollHeight <= innerHeight;
  const remote = pageIsFixed && !embedded.peek() && !target?.closest(".scroller");
  const by = { ArrowLeft: -1, ArrowRight: 1, ...(remote && { PageUp: -1, PageDown: 1 }) }[event.key];
  if (!by) return;
  event.preventDefault();
  goTo(position.peek() + by);
}

/** At either end it looks disabled but stays focusable, so that the keyboard does not lose its place. */
const Move = ({ to, ...rest }: { to: number; icon: IconName; label: string; id?: string }) => (
  <IconButton
    {...rest}
    aria-disabled={to === position.value || to < 0 || to > lastStep.value}
    onClick={() => goTo(to)}
  />
);

/** As wide as it will be at the end of the run, so that counting never moves the timeline. */
function Tally({ scene, of }: { scene: Scene; of: Exclude<keyof Counts, "planned"> }) {
  const print = (counts: Counts) => figure(counts[of]);
  return (
    <span>
      <b style={{ minWidth: `${print(scene.run.summary.counts).length}ch` }}>{print(scene.step.counts)}</b>{" "}
      {of === "membership" || of === "equivalence" ? <Explained term={`${of} query`}>{of}</Explained> : of}
    </span>
  );
}

export function Transport({ scene }: { scene: Scene }) {
  useEffect(() => {
    addEventListener("keydown", stepByKey);
    return () => removeEventListener("keydown", stepByKey);
  }, []);
  return (
    <div class="transport">
      <div class="buttons" role="group" aria-label="Steps">
        <Move icon="first" label="First" to={0} />
        <Move icon="previous" label="Previous" to={position.value - 1} />
        <button class="primary play" onClick={togglePlay}>
          <Icon name={playing.value ? "pause" : "play"} />
          {playing.value ? "Pause" : "Play"}
        </button>
        <Move icon="next" label="Next" id="next-step" to={position.value + 1} />
        <Move icon="last" label="Last" to={lastStep.value} />
        <select
          aria-label="Speed"
          title="Speed"
          value={speed.value}
          onChange={({ currentTarget }) => (speed.value = Number(currentTarget.value))}
        >
          {SPEEDS.map((factor) => (
            <option key={factor} value={factor}>
              {factor === 0.5 ? "½" : factor}×
            </option>
          ))}
        </select>
      </div>
      <span
        class="place"
        title="Step"
        aria-hidden="true"
        style={{ minWidth: `${2 * String(lastStep.value).length + 1}ch` }}
      >
        {position.value}/{lastStep.value}
      </span>
      <Timeline summary={scene.run.summary} />
      <p class="counts">
        <Tally scene={scene} of="membership" /> · <Tally scene={scene} of="equivalence" />
        {scene.run.summary.tested && [" · ", <Tally scene={scene} of="tests" />]}
        {scene.run.settings.deduce && [" · ", <Tally scene={scene} of="deduced" />]}
      </p>
    </div>
  );
}
