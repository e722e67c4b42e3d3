/**
 * Runs in the page before its own scripts, and gives it `probe`:
 * - `learned`: when the page first asked a worker to learn since this was cleared, and when that was done;
 * - `respond(act)`: acts, waits until the page is at rest, and gives the time of the act and that of the first
 *   frame that showed the last change to the table or the sentence. Input comes at any moment between two frames,
 *   so successive acts are spread evenly over that interval.
 */
export function installProbe() {
  const QUIET_MS = 200;
  const probe = (window.probe = {});
  const FRAME_MS = 1000 / 60;
  const GOLDEN = (Math.sqrt(5) - 1) / 2;
  let unanswered = 0;
  let acts = 0;

  window.Worker = class extends Worker {
    calls = new Map();
    constructor(address, options) {
      super(address, options);
      this.addEventListener("message", ({ data }) => {
        const call = this.calls.get(data.id);
        if (!call || "callback" in data) return;
        this.calls.delete(data.id);
        unanswered--;
        if (call.name === "learn") probe.learned ??= { start: call.start, end: performance.now() };
      });
    }
    postMessage(request) {
      if (request.name) {
        this.calls.set(request.id, { name: request.name, start: performance.now() });
        unanswered++;
      }
      super.postMessage(request);
    }
    terminate() {
      unanswered -= this.calls.size;
      this.calls.clear();
      super.terminate();
    }
  };

  // A message sent from an animation frame arrives once that frame has been laid out and painted.
  const painted = () =>
    new Promise((resolve) =>
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now());
        port2.postMessage(null);
      }),
    );

  probe.respond = async (act) => {
    let shown, seen;
    const observer = new MutationObserver((changes) => {
      const watched = ({ target }) =>
        (target.closest ? target : target.parentElement)?.closest(".observations, .sentence");
      if (changes.some(watched)) shown = painted();
    });
    // The first frame after a rest is off the beat.
    await painted();
    await painted();
    await new Promise((resolve) => setTimeout(resolve, ((acts++ * GOLDEN) % 1) * FRAME_MS));
    observer.observe(document.body, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    const start = performance.now();
    act();
    shown = painted();
    do {
      seen = shown;
      await new Promise((resolve) => setTimeout(resolve, QUIET_MS));
    } while (seen !== shown || unanswered > 0);
    observer.disconnect();
    return { start, shown: await shown };
  };
}

/** Replaces the expression in one edit, and gives the time from the debounce's end to the painted table. */
export const retype = (field, text) =>
  field.evaluate(async (area, text) => {
    area.focus();
    area.select();
    window.probe.learned = undefined;
    const { shown } = await window.probe.respond(() => document.execCommand("insertText", false, text));
    return shown - window.probe.learned.start;
  }, text);
