import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { save } from "../share/save";
import { standalone } from "../share/standalone";
import { dark } from "../store/theme";
import { Panel } from "../ui/Panel";
import { useSize } from "../ui/size";
import type { Answer } from "./answers";
import "./chart.css";
import { CHARACTER, LINE } from "./Legend";
import type { Study } from "./study";

export interface Size {
  width: number;
  height: number;
}

export interface Chart {
  draw: (size: Size) => ComponentChildren;
  /** Its figures, for a screen reader. */
  text: string;
}

interface Props {
  study: Study;
  /** Names its file. */
  name: string;
  title: string;
  /** What is counted, and what is held fixed. */
  caption: string;
  answer?: Answer;
  chart: Chart;
}

const SAVED: Size = { width: 600, height: 320 };

/** A saved chart has lost the page around it, so it says what was measured, and on which language. */
async function saveChart({ study, name, title, caption, chart }: Props): Promise<void> {
  const { deduce, slack, seed } = study.trials[0]!.settings;
  const expression = [...(study.reading.canonical || (study.reading.file?.content ?? ""))];
  const room = Math.floor(SAVED.width / CHARACTER);
  const notes = [
    expression.length > room ? `${expression.slice(0, room - 1).join("")}…` : expression.join(""),
    caption,
    `Deduction ${deduce ? "on" : "off"}, slack ${slack}, seeds from ${seed}`,
  ];
  const top = (notes.length + 1.5) * LINE;
  const shapes = (
    <g class="chart">
      <text class="heading" y={LINE - 5}>
        {title}
      </text>
      {notes.map((note, place) => (
        <text key={place} class="tick" y={(place + 2) * LINE - 4}>
          {note}
        </text>
      ))}
      <g transform={`translate(0 ${top})`}>{chart.draw(SAVED)}</g>
    </g>
  );
  const size = { ...SAVED, height: top + SAVED.height };
  const { svg } = await standalone(shapes, size, dark.peek() ? "dark" : "light", title);
  save(`nlstar-${name}.svg`, svg);
}

/** A question, its answer, and the chart that bears it out. */
export function Card(props: Props) {
  const { title, caption, answer, chart } = props;
  const box = useRef<HTMLDivElement>(null);
  const { width, height, rem } = useSize(box);
  const size = { width: (16 * width) / rem, height: (16 * height) / rem };
  const head = (
    <>
      <h2>{title}</h2>
      <div class="panel-aside">
        <button
          class="compact"
          aria-label={`Save SVG: ${title}`}
          title="Save this chart"
          onClick={() => void saveChart(props)}
        >
          Save SVG
        </button>
      </div>
    </>
  );
  return (
    <Panel label={title} class="lab-card" head={head}>
      {answer && (
        <p class="finding">
          <strong>{answer.lead}</strong> {answer.detail}
        </p>
      )}
      <div ref={box} class="plot">
        {width > 1 && (
          <svg
            class="drawing"
            role="img"
            aria-label={chart.text}
            viewBox={`0 0 ${size.width} ${size.height}`}
          >
            <g class="chart">{chart.draw(size)}</g>
          </svg>
        )}
      </div>
      <p class="footnote">{caption}</p>
    </Panel>
  );
}
