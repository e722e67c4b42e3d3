import { scaleLinear, scaleLog } from "d3-scale";
import { curveStepAfter, line } from "d3-shape";
import { count, figure } from "../ui/format";
import type { Chart, Size } from "./Card";
import { arrange, CHARACTER, Legend, LINE } from "./Legend";
import type { StudyView } from "./view";

const compact = new Intl.NumberFormat("en", { notation: "compact" });
const TICK_ROOM = 36;

/** States found against membership queries spent, for each learner, beside the paper's bound for nL*. */
export function curves(view: StudyView): Chart {
  const learners = view.along("learner").map(({ settings, row, refusal }) => ({
    label: `${view.title("learner", settings)} ${row ? figure(row.membership.median) : refusal ? "(refused)" : "…"}`,
    look: `learner-${settings.learner}`,
    chosen: settings.learner === view.pivot.learner,
    points: row?.curve ?? [],
  }));
  const bound = view.trial({ learner: "nlstar" }).row?.bound;
  const points = learners.flatMap(({ points }) => points);
  const states = Math.max(1, ...points.map(([, found]) => found));
  const totals = learners.flatMap(({ points }) => points.at(-1)?.[0] ?? []);
  // A logarithmic axis has no 0, and the first hundredth of a long run would take most of it.
  const least = totals.length ? Math.max(1, Math.min(...totals) / 100) : 1;

  const draw = ({ width, height }: Size) => {
    const legend = arrange(learners, width);
    const left = figure(states).length * CHARACTER + LINE + 10;
    const [top, bottom, right] = [legend.height + 14, height - 2 * LINE - 2, width - LINE - 2];
    const most = Math.max(10, bound ?? 0, ...totals);
    const x = scaleLog([least, most], [left + 6, right]).clamp(true);
    const y = scaleLinear([0, states], [bottom, top]);
    const path = line<[number, number]>(
      ([queries]) => x(queries),
      ([, found]) => y(found),
    ).curve(curveStepAfter);
    const decade = x(most) - x(most / 10);
    const isRound = (tick: number) =>
      decade > 3 * TICK_ROOM
        ? /^[125]/.test(String(tick))
        : Math.log10(tick) % Math.ceil(TICK_ROOM / decade) === 0;
    const ticks = x.ticks(20).filter(isRound);
    return (
      <>
        <Legend {...legend} mark="curve" />
        {y
          .ticks(5)
          .filter(Number.isInteger)
          .map((tick) => (
            <g key={tick} transform={`translate(0 ${y(tick)})`}>
              <path class={tick ? "grid" : "axis"} d={`M${left} 0H${right}`} />
              <text class="tick label" x={left - 6} dy="0.35em">
                {figure(tick)}
              </text>
            </g>
          ))}
        {ticks.map((tick) => (
          <g key={tick} transform={`translate(${x(tick)} ${bottom})`}>
            <path class="axis" d="M0 0v4" />
            <text class="tick centred" y={LINE - 1}>
              {compact.format(tick)}
            </text>
          </g>
        ))}
        <text class="tick centred" x={(left + right) / 2} y={height - 4}>
          membership queries spent (log scale)
        </text>
        <text class="tick centred" transform={`translate(11 ${(top + bottom) / 2}) rotate(-90)`}>
          states found
        </text>
        {bound !== undefined && (
          <g transform={`translate(${x(bound)} 0)`}>
            <path class="bound" d={`M0 ${top - 4}V${bottom}`} />
            <text class="tick centred" transform={`translate(14 ${(top + bottom) / 2}) rotate(-90)`}>
              paper’s bound for nL*: {bound < 1e6 ? figure(bound) : compact.format(bound)}
            </text>
          </g>
        )}
        {learners.map(({ look, chosen, points }) => {
          const end = points.at(-1);
          return (
            end && (
              <g key={look} class={chosen ? `${look} chosen` : look}>
                <path
                  class="curve"
                  d={path(
                    points.slice(
                      Math.max(
                        points.findLastIndex(([queries]) => queries < least),
                        0,
                      ),
                    ),
                  )!}
                />
                <circle class="end" cx={x(end[0])} cy={y(end[1])} r={4} />
              </g>
            )
          );
        })}
      </>
    );
  };

  const labels = learners.map(({ label }) => label).join(", ");
  const limit = bound === undefined ? "" : ` The paper’s bound for nL* is ${figure(bound)}.`;
  return { draw, text: `Membership queries to find ${count(states, "state")}: ${labels}.${limit}` };
}
