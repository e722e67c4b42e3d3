import { scaleBand, scaleLinear } from "d3-scale";
import { edit } from "../store/link";
import { classes, figure } from "../ui/format";
import type { Chart, Size } from "./Card";
import { arrange, CHARACTER, Legend, type Series } from "./Legend";
import { type StudyView, rangeOf } from "./view";
import type { Factor, Pivot, Trial } from "./study";

const THICKEST = 13;
const WHISKER = 2.5;

/** A line of bars for each value of `factor`: one bar for each series, which changes some other factor. */
export function bars(
  view: StudyView,
  factor: Factor,
  series: (Series & { change?: Partial<Pivot> })[],
): Chart {
  const groups = view.along(factor).map(({ settings }) => ({
    value: settings[factor],
    title: view.title(factor, settings),
    trials: series.map(({ change }) => view.trial({ [factor]: settings[factor], ...change })),
  }));
  const spreadOf = ({ row }: Trial) => row?.[view.measure];
  const print = (trial: Trial, most = Infinity) => {
    const spread = spreadOf(trial);
    if (!spread) return trial.refusal ? "refused" : "…";
    const whole = `${figure(spread.median)} (${rangeOf(spread)})`;
    return rangeOf(spread) && whole.length <= most ? whole : figure(spread.median);
  };
  const all = groups.flatMap(({ trials }) => trials);

  const draw = ({ width, height }: Size) => {
    const legend = arrange(series, width);
    const left = Math.max(...groups.map(({ title }) => title.length)) * CHARACTER + 12;
    // A range is left to its whisker where its figures would crowd out the bars.
    const most = (0.45 * (width - left)) / CHARACTER;
    // The bars are as long as they can be with each figure still behind its own.
    const room = (trial: Trial) => Math.max(width - left - print(trial, most).length * CHARACTER - 8, 1);
    const unit = Math.min(...all.map((trial) => room(trial) / (spreadOf(trial)?.max || 1)));
    const x = scaleLinear([0, 1], [left, left + unit]);
    const titles = groups.map(({ title }) => title);
    const y = scaleBand(titles, [legend.height + 2, height]);
    const pitch = Math.min(THICKEST, (y.bandwidth() - 5) / series.length);

    const bar = (trial: Trial, place: number) => {
      const spread = spreadOf(trial);
      const middle = y.bandwidth() / 2 + (place - (series.length - 1) / 2) * pitch;
      return (
        <g key={place} class={series[place]!.look} transform={`translate(0 ${middle})`}>
          {spread && (
            <rect
              class="bar"
              x={left}
              y={0.5 - pitch / 2}
              width={x(spread.median) - left}
              height={pitch - 1}
            />
          )}
          {spread && rangeOf(spread) && (
            <path
              class="whisker"
              d={`M${x(spread.min)} ${-WHISKER}v${2 * WHISKER}m0 ${-WHISKER}H${x(spread.max)}m0 ${-WHISKER}v${2 * WHISKER}`}
            />
          )}
          <text class={classes("value", { refused: trial.refusal })} x={x(spread?.max ?? 0) + 4} dy="0.35em">
            {print(trial, most)}
          </text>
        </g>
      );
    };

    return (
      <>
        <Legend {...legend} mark="bar" />
        {groups.map(({ value, title, trials }) => (
          <g
            key={title}
            class={classes("group", { chosen: value === view.pivot[factor] })}
            transform={`translate(0 ${y(title)})`}
            onClick={() => edit({ [factor]: value })}
          >
            <rect class="band" width={width} height={y.bandwidth()} rx={4} />
            <text class="label" x={left - 7} y={y.bandwidth() / 2} dy="0.35em">
              {title}
            </text>
            {trials.map(bar)}
          </g>
        ))}
        <path class="axis" d={`M${left} ${legend.height + 2}V${height}`} />
      </>
    );
  };

  const values = (trials: Trial[]) =>
    trials.map((trial, place) => `${series[place]!.label} ${print(trial)}`).join(", ");
  return { draw, text: groups.map(({ title, trials }) => `${title}: ${values(trials)}.`).join(" ") };
}
