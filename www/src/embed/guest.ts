// What the playground does for the page that frames it. It only sends, and nothing private, so any parent may listen.
import type { HeightMessage } from "./messages";

/** The keys of a slide deck, with the codes that reveal.js knows them by. */
const SLIDE_KEYS: Partial<Record<string, number>> = {
  Escape: 27,
  " ": 32,
  PageUp: 33,
  PageDown: 34,
  End: 35,
  Home: 36,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  b: 66,
  ".": 190,
};

const TYPING = "textarea, select, input:not([type=range], [type=checkbox], [type=radio])";
const CONTROL = "a, button, input, summary, [tabindex]";

/** The height that a panel would like, in rems. */
const PANEL_HEIGHT = 21;

/** The panels take whatever room the frame leaves them, so the height to ask for is worked out from the rest. */
function wantedHeight(app: HTMLElement, workbench: Element | null): number {
  const { height } = app.getBoundingClientRect();
  if (!workbench) return height;
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const rows = getComputedStyle(workbench).gridTemplateRows.split(" ");
  return rows.reduce((sum, row) => sum + PANEL_HEIGHT * rem - parseFloat(row), height);
}

function reportHeight(app: HTMLElement): void {
  let reported = 0;
  let panel: Element | null | undefined;
  const observer = new ResizeObserver(() => {
    const workbench = app.querySelector("main > .workbench");
    // When a control above it grows, a panel shrinks, and the whole keeps its size.
    if (panel !== workbench?.firstElementChild) {
      if (panel) observer.unobserve(panel);
      panel = workbench?.firstElementChild;
      if (panel) observer.observe(panel);
    }
    const height = Math.ceil(wantedHeight(app, workbench) - 0.1);
    if (height <= 0 || height === reported || matchMedia("print").matches) return;
    reported = height;
    parent.postMessage({ nlstar: "height", height } satisfies HeightMessage, "*");
  });
  observer.observe(app);
}

/**
 * A click moves the focus into the frame, where a deck no longer hears the keyboard, so its keys are passed on through
 * the postMessage API of reveal.js. A control that was reached with Tab keeps its keys.
 */
function passOnSlideKeys(): void {
  let tabbed = true;
  addEventListener("pointerdown", () => (tabbed = false), true);
  const pass = (event: KeyboardEvent) => {
    if (event.key === "Tab") tabbed = true;
    const code = SLIDE_KEYS[event.key];
    const { target } = event;
    if (!code || event.ctrlKey || event.metaKey || event.altKey || !(target instanceof Element)) return;
    const paging = event.key.startsWith("Page");
    const onControl = target.matches(CONTROL);
    if (target.closest("dialog") || (!paging && (target.matches(TYPING) || (onControl && tabbed)))) return;
    event.stopImmediatePropagation();
    // Elsewhere the default is to scroll, which a page of notes needs.
    if (target.matches("input") || (onControl && event.key === " ")) event.preventDefault();
    const call =
      event.key === " " && event.shiftKey ? { method: "prev" } : { method: "triggerKey", args: [code] };
    parent.postMessage(JSON.stringify(call), "*");
  };
  addEventListener("keydown", pass, true);
}

const app = document.getElementById("app");
// The full playground in a frame keeps its own keys and fills the room that it is given.
if (app && parent !== window && /[#&]embed=1(&|$)/.test(location.hash)) {
  reportHeight(app);
  passOnSlideKeys();
}
