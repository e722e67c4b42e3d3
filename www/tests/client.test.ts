import { beforeEach, describe, expect, test, vi } from "vitest";
import { pass, refusal, reset, script } from "./workers";

let client, Cancelled, Refusal, inBackground;
beforeEach(async () => {
  reset();
  ({ Cancelled, Refusal } = await import("../src/worker/protocol"));
  ({ inBackground } = await import("../src/worker/background"));
  client = new (await import("../src/worker/client")).CoreClient();
});

/** The value of a call, or its error. */
const outcome = (call) => call.catch((error) => error);

describe("a client", () => {
  test("starts one worker, and gives each call its own reply", async () => {
    const calls = [client.core.examples(), outcome(client.run.step(3))];
    await pass();
    expect(script.workers).toHaveLength(1);
    expect(script.workers[0].open[1]).toMatchObject({ scope: "run", name: "step", args: [3] });
    script.workers[0].reply("step", refusal("No such step."));
    script.workers[0].reply("examples", { value: [] });
    expect(await calls[0]).toEqual([]);
    expect(await calls[1]).toBeInstanceOf(Refusal);
    expect(script.workers[0].ended).toBe(false);
  });

  test("counts silence from the last sign of life, and not while idle", async () => {
    const progress = vi.fn();
    await client.start();
    await pass(9000);
    void client.holder.learn({}, progress);
    await pass(700);
    expect(client.silence).toBe(700);
    script.workers[0].reply("learn", { callback: 1, args: [{ membership: 5 }] });
    await pass(50);
    expect(progress).toHaveBeenCalledWith({ membership: 5 });
    expect(client.silence).toBe(50);
    script.workers[0].reply("learn", { value: undefined });
    expect(client.silence).toBe(0);
  });

  test("is cancelled without a report of death, and starts afresh", async () => {
    client.onDeath = vi.fn();
    const call = outcome(client.core.examples());
    await pass();
    client.cancel();
    void client.core.examples();
    await pass();
    script.workers[0].onerror({ message: "it was closed", preventDefault() {} });
    expect(await call).toBeInstanceOf(Cancelled);
    expect(script.workers.map(({ ended }) => ended)).toEqual([true, false]);
    expect(client.onDeath).not.toHaveBeenCalled();
  });

  test("fails all open calls when its worker crashes", async () => {
    client.onDeath = vi.fn();
    const calls = [client.core.examples(), client.core.choices()].map(outcome);
    await pass();
    script.workers[0].reply("examples", { crash: "unreachable" });
    for (const call of calls) expect((await call).message).toBe("The worker stopped (unreachable).");
    expect(client.onDeath).toHaveBeenCalledOnce();
  });

  test("names the cause when no worker can be had, and tries again", async () => {
    script.failure = "404";
    expect((await outcome(client.core.examples())).message).toBe("The worker could not be loaded (404).");
    Object.assign(script, { failure: undefined, answer: () => ({ value: 1 }) });
    expect(await client.core.examples()).toBe(1);
  });
});

describe("work in the background", () => {
  const start = (signal = new AbortController().signal) =>
    outcome(inBackground(signal, ({ core }) => core.versus()));

  test("never waits for other work, and is ended alone", async () => {
    const first = new AbortController();
    const jobs = [start(first.signal), start()];
    await pass();
    first.abort();
    script.workers[1].reply("versus", { value: "equal" });
    expect(await Promise.all(jobs)).toEqual([expect.any(Cancelled), "equal"]);
    expect(script.workers.map(({ ended }) => ended)).toEqual([true, false]);
  });

  test("keeps a worker after a short job, and ends it after a long one", async () => {
    for (const [milliseconds, ended] of [
      [10, false],
      [1000, true],
    ]) {
      void start();
      await pass(milliseconds);
      script.workers[0].reply("versus", { value: 0 });
      await pass();
      expect(script.workers.map((worker) => worker.ended)).toEqual([ended]);
    }
  });
});
