import { expect, test } from "../tests/browser/support/fixtures";
import { parts } from "../tests/browser/support/playground";
import { atMost, megabytes, table } from "./support/report";

/** Enough to load every lazy part, and to let the compilers settle. */
const WARM_UP = 40;
const TYPED = 200;

/** Words of one length, and another for each number. */
const bits = (number) => [...(256 + number).toString(2).replaceAll("0", "a")].join(" ");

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
  for (let number = 1; number <= WARM_UP + TYPED; number++) {
    await ui.expression.fill(`(a+b)* <n. ${bits(number).replaceAll("1", "n")}> b`);
    // The depth stands beside an expression only once it has been learned.
    await expect(ui.readsAs).toContainText(new RegExp(`${bits(number)}⟩.*depth`));
    await expect(ui.timeline).toHaveAttribute("aria-valuenow", "0");
    await ui.button("Last").click();
    await expect(ui.states.first()).toBeVisible();
    if (number < WARM_UP || (number - WARM_UP) % 50) continue;
    const { bytes, breakdown } = await page.evaluate(() => performance.measureUserAgentSpecificMemory());
    const inWorker = ({ attribution }) => attribution.some(({ scope }) => scope.includes("Worker"));
    const workers = breakdown.filter(inWorker).reduce((sum, part) => sum + part.bytes, 0);
    samples.push({ typed: number - WARM_UP, bytes, workers });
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
