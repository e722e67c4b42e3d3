import { beforeEach, expect, test, vi } from "vitest";
import { pass, refusal, reset, script } from "./workers";

/** A core whose runs have ten steps. It refuses `(`, and never finishes learning `z`. */
function answer({ name, args }, worker) {
  const expression = args[0]?.expression;
  if (expression === "(") return refusal("A bracket is not closed.");
  if (expression === "z" && name === "learn") return undefined;
  if (name === "step" && worker.isStuck) return undefined;
  if (name === "learn") worker.learned = expression;
  const values = {
    reading: { canonical: worker.learned?.trim() },
    read: { canonical: expression?.trim() },
    summary: { steps: 10, rounds: [{}, {}], target: {} },
    step: { index: Math.min(args[0], 9), hypotheses: args[0] < 3 ? 0 : args[0] < 9 ? 1 : 2 },
  };
  return { value: values[name] };
}

let store;
beforeEach(async () => {
  reset();
  script.answer = answer;
  vi.stubGlobal("location", { hash: "#e=a" });
  vi.stubGlobal("matchMedia", () => ({ matches: false }));
  store = {};
  for (const name of ["link", "run", "player", "shown"])
    Object.assign(store, await import(`../src/store/${name}.ts`));
  store.startRunning();
  store.startPlayer();
  store.opened.value = true;
  await pass();
});

const onScreen = () => [store.scene.value.run.settings.expression, store.scene.value.step.index];
const calls = (name) => script.workers.flatMap(({ asked }) => asked).filter((other) => other === name).length;
const front = () => script.workers.find(({ asked }) => asked.includes("step"));

async function type(expression, wait = 200) {
  store.edit({ expression }, "typed");
  await pass(wait);
}

async function goTo(step) {
  store.goTo(step);
  await pass();
}

test("typing learns only once it pauses, and opens the new run at its first step", async () => {
  await goTo(5);
  for (const text of ["b", "bc", "bcd"]) await type(text, 50);
  expect(onScreen()).toEqual(["a", 5]);
  expect(store.reading.value.canonical).toBe("bcd");
  await pass(200);
  expect(onScreen()).toEqual(["bcd", 0]);
  expect(calls("learn")).toBe(2);
});

test("an edit that changes nothing in the run keeps the step", async () => {
  await goTo(5);
  await type("a ");
  expect(onScreen()).toEqual(["a ", 5]);
});

test("an error waits for a pause, and leaves the last run on screen", async () => {
  await type("(");
  expect(store.problem.value).toBeUndefined();
  await pass(200);
  expect(store.problem.value.remark.message).toBe("A bracket is not closed.");
  await goTo(2);
  expect(onScreen()).toEqual(["a", 2]);
});

test("the worker that serves the screen gets none of the long work", async () => {
  const { asked } = front();
  asked.length = 0;
  await type("z", 60_000);
  await store.currentRun.value.slow(new AbortController().signal, (copy) => copy.json(true));
  await goTo(4);
  expect(asked).toEqual(["step"]);
  expect(onScreen()).toEqual(["a", 4]);
  expect([store.work.value, store.failure.value, store.overdue.value]).toEqual([{}, undefined, false]);
});

test("cancelling ends the worker that learns", async () => {
  await type("z", 1000);
  const learning = script.workers.find(({ open }) => open.length > 0);
  store.cancelWork();
  await pass();
  expect([learning.ended, front().ended]).toEqual([true, false]);
  expect(store.work.value).toEqual({ stopped: true });
});

test("a late answer is no failure, and only the latest step is then fetched", async () => {
  front().isStuck = true;
  for (const step of [1, 2, 3]) await goTo(step);
  await pass(60_000);
  expect([store.overdue.value, store.failure.value]).toEqual([true, undefined]);
  front().isStuck = false;
  front().reply("step", { value: { index: 1 } });
  await pass(1000);
  expect(store.overdue.value).toBe(false);
  expect(onScreen()).toEqual(["a", 3]);
  expect(calls("step")).toBe(3);
});

test("a step past the end gives the last, with a warning", async () => {
  store.update({ step: 40 });
  await pass();
  expect(onScreen()).toEqual(["a", 9]);
  expect(store.warnings.value).toEqual([expect.stringContaining("step 40")]);
});

test("playing stops at the last step, and starts again from the first", async () => {
  await goTo(7);
  store.togglePlay();
  await pass(10_000);
  expect([store.playing.value, onScreen()]).toEqual([false, ["a", 9]]);
  store.togglePlay();
  await pass();
  expect([store.playing.value, onScreen()]).toEqual([true, ["a", 0]]);
});

test("stepping follows the latest hypothesis, but stays on the target", async () => {
  expect(store.shown.value).toBeUndefined();
  await goTo(9);
  store.update({ show: { hypothesis: 1 } });
  expect(store.shown.value).toEqual({ hypothesis: 1 });
  await goTo(9);
  expect(store.shown.value).toEqual({ hypothesis: 2 });
  store.update({ show: "target" });
  await goTo(0);
  expect(store.shown.value).toBe("target");
});
