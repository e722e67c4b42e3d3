/** Charts are drawn in sixteenths of a rem, so that they grow with the page's type. */
export const LINE = 18;
/** A generous width of a character of a chart's text. */
export const CHARACTER = 7;

const SWATCH = 22;
const GAP = 10;

export interface Series {
  label: string;
  /** The class that gives it its colour and its dashes. */
  look: string;
}

/** Sets the entries in lines, as text would be. */
export function arrange(series: Series[], width: number) {
  let [x, y] = [0, 0];
  const entries = series.map((entry) => {
    const room = SWATCH + entry.label.length * CHARACTER;
    if (x > 0 && x + room > width) [x, y] = [0, y + LINE];
    const placed = { ...entry, x, y };
    x += room + GAP;
    return placed;
  });
  return { entries, height: y + LINE };
}

export const Legend = ({ entries, mark }: ReturnType<typeof arrange> & { mark: "bar" | "curve" }) => (
  <g class="series">
    {entries.map(({ label, look, x, y }) => (
      <g key={label} class={look} transform={`translate(${x} ${y + LINE / 2})`}>
        {mark === "bar" ? (
          <rect class="bar" x={5} y={-4} width={12} height={8} />
        ) : (
          <path class="curve" d="M0 0h18" />
        )}
        <text x={SWATCH} dy="0.35em">
          {label}
        </text>
      </g>
    ))}
  </g>
);
