/** `classes("row", { lit })` is `"row lit"` when `lit` holds. */
export const classes = (always: string, flags: Record<string, unknown>): string =>
  [always, ...Object.keys(flags).filter((name) => flags[name])].join(" ").trim();

export const figure = (number: number): string => number.toLocaleString("en");

export const count = (number: number, one: string, many = `${one}s`): string =>
  `${figure(number)} ${number === 1 ? one : many}`;

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(value, high));
