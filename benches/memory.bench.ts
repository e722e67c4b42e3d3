import { expect, test } from "../tests/browser/support/fixtures";
import { parts } from "../tests/browser/support/playground";
import { atMost, megabytes, table } from "./support/report";

/** Enough to load every lazy part, and to let the compilers settle. */
const WARM_UP = 40;
const TYPED = 200;
const SAMPLE = 50;

/** Runs in the page: the driver's own calls would leave their scripts in the memory that is measured. */
async function typeAndDraw([from, to]) {
  const find = (selector) => document.querySelector(selector);
  const until = async (holds) => {
    const deadline = performance.now() + 120_000;
    while (!holds()) {
      if (performance.now() > deadline) throw new Error(`Waited two minutes for ${holds}`);
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  };
  for (let number = from; number < to; number++) {
    // Words of one length, and another for each number.
    const bits = [...(256 + number).toString(2).replaceAll("0", "a")].join(" ");
    find(".expression textarea").select();
    document.execCommand("insertText", false, `(a+b)* <n. ${bits.replaceAll("1", "n")}> b`);
    // The depth stands beside an expression only once it has been learned.
    await until(() => find(".reads-as").textContent.split(`${bits}⟩`)[1]?.includes("depth"));
    await until(() => find('[aria-label="Timeline"]').ariaValueNow === "0");
    await until(() => !find("figure .state"));
    find('[aria-label="Last"]').click();
    await until(() => find("figure .state"));
  }
}

test(`Memory: the page and its workers, over ${TYPED} expressions typed, learned and drawn`, async ({
  page,
  serve,
}) => {
  // Only an isolated page may measure itself.
  const headers = {
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-embedder-policy": "require-corp",
  };
  await page.goto(await serve({ headers }));
  const ui = parts(page);
  await expect(ui.table).toBeVisible();
  const samples = [];
  await ui.expression.focus();
  for (let typed = 0; typed <= TYPED; typed += SAMPLE) {
    await page.evaluate(typeAndDraw, [typed && WARM_UP + typed - SAMPLE, WARM_UP + typed]);
    const { bytes, breakdown } = await page.evaluate(() => performance.measureUserAgentSpecificMemory());
    const inWorker = ({ attribution }) => attribution.some(({ scope }) => scope.includes("Worker"));
    const workers = breakdown.filter(inWorker).reduce((sum, part) => sum + part.bytes, 0);
    samples.push({ typed, bytes, workers });
  }
  table(
    samples.map(({ typed, bytes, workers }) => ({
      typed,
      page: megabytes(bytes - workers),
      workers: megabytes(workers),
      all: megabytes(bytes),
    })),
  );
  // The heap after a collection varies by some per cent.
  atMost("after against before", samples.at(-1).bytes / samples[0].bytes, 1.1);
});
