export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const figure = (value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });
export const ms = (value) => `${figure(value)} ms`;
export const times = (ratio) => `${figure(ratio)}×`;
export const megabytes = (bytes) => `${figure(bytes / 1e6)} MB`;

/** Prints objects with the same keys as a Markdown table. */
export function table(rows) {
  const heads = Object.keys(rows[0]);
  const widths = heads.map((head) => Math.max(head.length, ...rows.map((row) => String(row[head]).length)));
  const lines = [heads, widths.map((width) => "-".repeat(width)), ...rows.map(Object.values)];
  for (const cells of lines)
    console.log(`| ${cells.map((cell, i) => String(cell).padEnd(widths[i])).join(" | ")} |`);
  console.log();
}

const verdict = (met, text) => console.log(`${met ? "met   " : "MISSED"}  ${text}`);

export const atLeast = (what, value, goal, print = times) =>
  verdict(value >= goal, `${what}: ${print(value)} (goal: at least ${print(goal)})`);

export const atMost = (what, value, goal, print = times) =>
  verdict(value <= goal, `${what}: ${print(value)} (goal: at most ${print(goal)})`);
