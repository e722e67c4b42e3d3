// Keeps the address bar and the link the same, in both directions.
import { batch, effect } from "@preact/signals";
import type { Link, Settings } from "nlstar-core";
import { pageAddress } from "../boot/parts";
import { edits, isLanding, link, opened, settings, update, warnings } from "./link";
import { core, relearn } from "./run";

/** Safari throws after 100 changes of the address in 30 seconds. */
const THROTTLE_MS = 400;

/** The link that the address bar holds, and its fragment. */
let held: { link: Link; hash: string } | undefined;
let throttled = false;

async function readAddress(): Promise<void> {
  const { hash } = location;
  const [read, examples] = await Promise.all([core().readLink(hash.slice(1)), core().examples()]);
  if (hash !== location.hash) return;
  const next = read.link;
  const present = settings.peek();
  if (!opened.peek() && edits.has(present)) next.settings.expression = present.expression;
  else if (!next.settings.expression && next.settings.js === undefined && next.settings.mode === "watch")
    next.settings.expression = examples[0]?.settings.expression ?? "";
  // The same settings keep their run, so editing `step` by hand does not learn again.
  const same = opened.peek() && JSON.stringify(next.settings) === JSON.stringify(present);
  held = { link: same ? { ...next, settings: present } : next, hash };
  batch(() => {
    warnings.value = read.warnings;
    link.value = held!.link;
    isLanding.value &&= hash.length <= 1;
    opened.value = true;
  });
}

async function writeAddress(wanted: Link, how: "replaceState" | "pushState"): Promise<void> {
  const before = held;
  if (!before || (before.link === wanted && how === "replaceState")) return;
  const fragment = await core().writeLink(wanted);
  // An address that the user has changed meanwhile wins.
  if (location.hash !== held?.hash) return;
  try {
    history[how](null, "", `${pageAddress}#${fragment}`);
  } catch {
    // Some frames may not change their address. Share still gives the link.
  }
  held = { link: wanted, hash: location.hash };
}

const ignore = () => undefined;

function keepCurrent(): void {
  if (throttled || !held || held.link === link.peek()) return;
  throttled = true;
  writeAddress(link.peek(), "replaceState").catch(ignore);
  setTimeout(() => {
    throttled = false;
    keepCurrent();
  }, THROTTLE_MS);
}

/** Like `update`, but Back returns to the present state. */
export function navigate(change: Partial<Link>): void {
  const from = link.peek();
  const to = { ...from, ...change };
  // The worker answers in order, so these two writes come before any that the update causes.
  writeAddress(from, "replaceState").catch(ignore);
  writeAddress(to, "pushState").catch(ignore);
  warnings.value = [];
  isLanding.value = false;
  update(to);
}

/** Goes to the first step of another run, leaving behind whatever was about the present one. */
export function openRun(settings: Settings, step = 0, lesson = ""): void {
  const cleared = { show: undefined, focus: undefined, word: "", versus: "" };
  navigate({ ...cleared, settings, step, lesson, view: "run" });
}

/** The address of this page with another state in it. */
export async function addressOf(state: Link): Promise<string> {
  return `${pageAddress}#${await core().writeLink(state)}`;
}

/** Tries again after a failure of the core. */
export function restart(): void {
  if (opened.peek()) relearn();
  else readAddress().catch(ignore);
}

/** A failure to read is a failure of the core, which its client reports. */
export function startAddress(): void {
  addEventListener("hashchange", () => void readAddress().catch(ignore));
  effect(() => void (link.value && keepCurrent()));
  readAddress().catch(ignore);
}
