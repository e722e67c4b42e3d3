import type { ComponentChildren, TargetedPointerEvent } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Layout, Point } from "../store/layout";
import { embedded } from "../store/link";
import { clamp, classes } from "../ui/format";
import { IconButton } from "../ui/Icon";
import { printing, useSize } from "../ui/size";
import "./Canvas.css";
import { type Box, extent, type Line, measureLines, mostMagnified } from "./labels";

/** The point of the drawing that is in the middle, and the pixels for each of its units. */
interface Camera {
  x: number;
  y: number;
  scale: number;
}

const MARGIN = 10;
/** Pixels to a unit of the drawing, where a rem has 16. */
const LARGEST_FIT = 1.2;
const LARGEST = 5;
/** At this scale a label is 12.5 pixels high, which a hall can read. Below it, labels are magnified where they have room. */
const LEGIBLE = 0.78;
/** Labels as small as at the first scale cannot be read. A drawing with a subject then opens on that, with labels as at the second. */
const UNREADABLE = 0.55;
const CLOSE = 0.75;
/** Below these scales a drawing asks for more room. Room across is the table's loss, so it is asked for later. */
const LOW = 0.9;
const NARROW = 0.64;
const DRAG_PIXELS = 4;

interface Props {
  label: string;
  layout: Layout;
  /** The drawing in words, for a screen reader. */
  description: ComponentChildren;
  /** Kept in view when the drawing is zoomed in. */
  follow?: Point;
  /** What to show, if the whole is too large to read. */
  subject?: Point;
  /** What is drawn above and below the layout, in its units. */
  margin?: number;
  /** Told in which direction the room is too small for comfort. */
  onCramped?: (direction: "across" | "down") => void;
  children: ComponentChildren;
}

/** The middle of a view that is as near to `place` as it can be without going past either end. */
const within = (place: number, start: number, end: number, view: number) =>
  view >= end - start ? (start + end) / 2 : clamp(place, start + view / 2, end - view / 2);

/** A drawing that can be dragged, pinched and zoomed. It fits its room until then. */
export function Canvas(props: Props) {
  const { label, layout, description, follow, subject, margin = 0, onCramped, children } = props;
  const figure = useRef<HTMLElement>(null);
  const { width, height, rem } = useSize(figure);
  const [moved, setMoved] = useState<Camera>();
  /** Whether the whole has been asked for, which holds from drawing to drawing until the next zoom. */
  const [wantsWhole, setWantsWhole] = useState(false);
  const [enlarged, setEnlarged] = useState(false);
  const [lines, setLines] = useState<Line[]>([]);
  // A hidden drawing has nothing to measure.
  useLayoutEffect(() => setLines(measureLines(figure.current!)), [layout, width === 1]);
  const most = useMemo(() => mostMagnified(lines, layout), [lines]);
  const legible = (LEGIBLE * rem) / 16;
  const magnified = (scale: number) => Math.min(Math.max(legible / scale, 1), most);
  const scales = ({ left, top, right, bottom }: Box) =>
    [(width - 2 * MARGIN) / (right - left), (height - 2 * MARGIN) / (bottom - top)] as const;
  const [across, down] = scales(extent(layout, margin, [], 1));
  const whole = extent(layout, margin, lines, magnified(Math.min(across, down)));
  const { left, top, right, bottom } = whole;
  useLayoutEffect(() => {
    if (width === 1) return;
    if (down < (LOW * rem) / 16) onCramped?.("down");
    if (across < Math.min(down, (NARROW * rem) / 16)) onCramped?.("across");
  }, [layout, width, height]);
  const fit = {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    scale: clamp(Math.min(...scales(whole)), 0.01, ((enlarged ? 2 : LARGEST_FIT) * rem) / 16),
  };
  const isClose = subject && !wantsWhole && fit.scale * most < (UNREADABLE * rem) / 16;
  const close = (CLOSE * rem) / 16 / Math.min(most, 1.2);
  const home = isClose
    ? {
        x: within(subject[0], left, right, (width - 2 * MARGIN) / close),
        y: within(subject[1], top, bottom, (height - 2 * MARGIN) / close),
        scale: close,
      }
    : fit;
  const { x, y, scale } = moved ?? home;
  const showWhole = () => {
    setMoved(undefined);
    setWantsWhole(true);
  };
  useLayoutEffect(() => setMoved(undefined), [layout, enlarged]);
  useEffect(() => {
    const away =
      follow && Math.max(Math.abs(follow[0] - x) / width, Math.abs(follow[1] - y) / height) * scale > 0.4;
    if (moved && away) setMoved({ x: follow[0], y: follow[1], scale });
  }, [follow?.[0], follow?.[1]]);

  /** Zooms about a point of the screen, given from the middle, and then pans; both in pixels. */
  const move = (factor: number, [aroundX, aroundY]: Point = [0, 0], [byX, byY]: Point = [0, 0]) => {
    setWantsWhole(false);
    setMoved((camera = home) => {
      const scale = clamp(camera.scale * factor, fit.scale / 2, LARGEST);
      return {
        x: clamp(camera.x + aroundX / camera.scale - (aroundX + byX) / scale, 0, layout.width),
        y: clamp(camera.y + aroundY / camera.scale - (aroundY + byY) / scale, 0, layout.height),
        scale,
      };
    });
  };
  const locate = ({ clientX, clientY }: MouseEvent): Point => {
    const corner = figure.current!.getBoundingClientRect();
    return [clientX - corner.x - width / 2, clientY - corner.y - height / 2];
  };

  const pointers = useRef(new Map<number, Point>()).current;
  const onPointerMove = (event: TargetedPointerEvent<HTMLElement>) => {
    const { pointerId, currentTarget } = event;
    const from = pointers.get(pointerId);
    if (!from || event.buttons === 0) return void pointers.delete(pointerId);
    const to = locate(event);
    const by: Point = [to[0] - from[0], to[1] - from[1]];
    // Capturing at once would take the click from a state.
    if (!currentTarget.hasPointerCapture(pointerId) && Math.hypot(...by) < DRAG_PIXELS) return;
    currentTarget.setPointerCapture(pointerId);
    pointers.set(pointerId, to);
    const other = [...pointers].find(([id]) => id !== pointerId)?.[1];
    const reach = (point: Point) => Math.hypot(point[0] - other![0], point[1] - other![1]) || 1;
    if (other) move(reach(to) / reach(from), other);
    else move(1, undefined, by);
  };
  const release = ({ pointerId }: PointerEvent) => pointers.delete(pointerId);

  const onWheel = (event: WheelEvent) => {
    // The wheel belongs to a page that can scroll.
    const scrolls = embedded.peek() || document.documentElement.scrollHeight > innerHeight;
    if (scrolls && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    move(Math.exp(-clamp(event.deltaY, -25, 25) / 150), locate(event));
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const pan = (by: Point) => moved && (() => move(1, undefined, by));
    const act = {
      "+": () => move(1.3),
      "=": () => move(1.3),
      "-": () => move(1 / 1.3),
      "0": showWhole,
      ArrowLeft: pan([48, 0]),
      ArrowRight: pan([-48, 0]),
      ArrowUp: pan([0, 48]),
      ArrowDown: pan([0, -48]),
    }[event.key];
    if (!act) return;
    event.preventDefault();
    act();
  };

  const [wide, high] = [width / scale, height / scale];
  // Paper has other proportions than the screen, and is laid out without a word to the observer of sizes.
  const viewBox = printing.value
    ? [left - MARGIN, top - MARGIN, right - left + 2 * MARGIN, bottom - top + 2 * MARGIN]
    : [x - wide / 2, y - high / 2, wide, high];
  return (
    <div class={classes("canvas", { moved, enlarged, part: isClose && !moved })} onKeyDown={onKeyDown}>
      <figure
        ref={figure}
        aria-label={label}
        tabIndex={0}
        onWheel={onWheel}
        onPointerDown={(event) => event.button === 0 && pointers.set(event.pointerId, locate(event))}
        onPointerMove={onPointerMove}
        onPointerUp={release}
        onPointerCancel={release}
      >
        <svg
          style={{
            "--names": Math.max(legible / scale, 1),
            "--labels": magnified(printing.value ? fit.scale : scale),
          }}
          class="drawing"
          role="img"
          aria-label="Drawing, described below"
          viewBox={viewBox.join(" ")}
        >
          {children}
        </svg>
        <div class="unseen">{description}</div>
      </figure>
      <IconButton
        class="icon-button enlarge"
        icon="enlarge"
        label="Enlarge the drawing"
        aria-pressed={enlarged}
        onClick={() => setEnlarged(!enlarged)}
      />
      <div class="zoom">
        <IconButton icon="plus" label="Zoom in" onClick={() => move(1.4)} />
        <IconButton icon="minus" label="Zoom out" onClick={() => move(1 / 1.4)} />
        <IconButton icon="fit" label="Fit" aria-disabled={!moved && !isClose} onClick={showWhole} />
      </div>
    </div>
  );
}
