import type { Summary } from "nlstar-core";
import type { TargetedKeyboardEvent, TargetedPointerEvent } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { goTo, position } from "../store/player";
import { clamp, classes, count } from "../ui/format";
import { useSize } from "../ui/size";
import { Indexed } from "../ui/Text";
import "./Timeline.css";

/** The least room, in rem, that each of these needs. */
const STEP_ROOM = 0.8;
const ROUND_ROOM = 2.25;
const TICK_ROOM = 0.3;

/** Reads a piecewise linear function, given by its knots, at `x`. */
function interpolate(xs: number[], ys: number[], x: number): number {
  const after = xs.findIndex((knot) => knot >= x);
  if (after <= 0) return ys.at(after)!;
  const [x0, x1, y0, y1] = [xs[after - 1]!, xs[after]!, ys[after - 1]!, ys[after]!];
  return y0 + ((x - x0) / (x1 - x0)) * (y1 - y0);
}

/** Steps are evenly spaced while each has room. Past that the rounds are, however long each one is. */
function makeScale({ steps, rounds }: Summary, width: number) {
  const last = Math.max(steps - 1, 1);
  const grouped = width / steps < STEP_ROOM;
  const knots = [0];
  const places = [0];
  const reply = Math.min((1.5 * STEP_ROOM) / width, 0.4 / rounds.length);
  for (const [index, { step }] of grouped ? rounds.entries() : []) {
    const end = (index + 1) / rounds.length;
    knots.push(step, step + 1);
    places.push(end - reply, end);
  }
  if (knots.at(-1)! < last) {
    if (grouped && rounds.length)
      places.forEach((place, i) => (places[i] = (place * rounds.length) / (rounds.length + 1)));
    knots.push(last);
    places.push(1);
  }
  return {
    grouped,
    left: (step: number) => `${100 * interpolate(knots, places, step)}%`,
    stepAt: (place: number) => Math.round(interpolate(places, knots, clamp(place, 0, 1))),
  };
}

function Marks({
  summary: { steps, rounds, tested },
  scale,
  width,
}: {
  summary: Summary;
  scale: ReturnType<typeof makeScale>;
  width: number;
}) {
  const at = (step: number) => ({ left: scale.left(step) });
  const every = (room: number) => Math.ceil((rounds.length * room) / Math.max(width, 1));
  const crowded = scale.grouped && every(ROUND_ROOM) > 1;
  const marked = new Set(rounds.flatMap(({ step }) => [step, step + 1]));
  const dots = scale.grouped ? [] : Array.from({ length: steps }, (_, step) => step);
  return (
    <>
      {dots.map((step) => marked.has(step) || <span class="dot" style={at(step)} />)}
      {rounds.map(({ step, states, accepted }, index) => {
        const fromEnd = rounds.length - 1 - index;
        if (fromEnd % every(TICK_ROOM)) return null;
        return (
          <>
            <span
              class={crowded ? "tick" : "conjecture"}
              style={at(step)}
              title={`H${index + 1}: ${count(states, "state")}`}
            />
            {fromEnd % every(crowded ? 2 * ROUND_ROOM : ROUND_ROOM) === 0 && (
              <span class="name" style={at(step)}>
                <Indexed letter="H" index={index + 1} />
              </span>
            )}
            {accepted !== undefined && (accepted || !crowded) && (
              <span
                class={classes("reply", { accepted, tested })}
                style={at(step + 1)}
                title={!accepted ? "Counterexample" : tested ? "Passed the tests" : "Accepted"}
              >
                <svg viewBox="0 0 12 12">
                  <path d={accepted ? "M1.5 6.5l3 3 6-7" : "M2.5 2.5l7 7M9.5 2.5l-7 7"} />
                </svg>
              </span>
            )}
          </>
        );
      })}
    </>
  );
}

export function Timeline({ summary }: { summary: Summary }) {
  const track = useRef<HTMLDivElement>(null);
  const size = useSize(track);
  const width = size.width / size.rem;
  const scale = useMemo(() => makeScale(summary, width), [summary, width]);
  const marks = useMemo(() => <Marks summary={summary} scale={scale} width={width} />, [scale]);
  const step = position.value;
  const last = summary.steps - 1;

  const drag = ({ clientX, currentTarget, pointerId }: TargetedPointerEvent<HTMLElement>) => {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, width } = track.current!.getBoundingClientRect();
    goTo(scale.stepAt((clientX - left) / width));
  };
  const onKeyDown = (event: TargetedKeyboardEvent<HTMLElement>) => {
    const conjectures = summary.rounds.map((round) => round.step);
    const to = {
      Home: 0,
      End: last,
      ArrowDown: step - 1,
      ArrowUp: step + 1,
      PageUp: conjectures.findLast((at) => at < step) ?? 0,
      PageDown: conjectures.find((at) => at > step) ?? last,
    }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    goTo(to);
  };

  return (
    <div
      class="timeline"
      role="slider"
      tabIndex={0}
      aria-label="Timeline"
      aria-valuemin={0}
      aria-valuemax={last}
      aria-valuenow={step}
      aria-valuetext={`Step ${step} of ${last}`}
      onKeyDown={onKeyDown}
      onPointerMove={drag}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        drag(event);
      }}
    >
      <div ref={track} class="track">
        <span class="done" style={{ width: scale.left(step) }} />
        {marks}
        <span class="thumb" style={{ left: scale.left(step) }} />
      </div>
    </div>
  );
}
