import type { Shown } from "nlstar-core";
import { useEffect, useRef, useState } from "preact/hooks";
import { AutomatonShapes } from "../graph/AutomatonShapes";
import { picture } from "../store/layout";
import { link } from "../store/link";
import { playing } from "../store/player";
import { useQuery } from "../store/query";
import { type Scene, scene } from "../store/run";
import { nameOf, shown, style, trail } from "../store/shown";
import { dark } from "../store/theme";
import { Dialog } from "../ui/Dialog";
import { RemarkLine } from "../ui/Remark";
import { Indexed } from "../ui/Text";
import { plainProblem, problemOf } from "../worker/protocol";
import { copiedAhead, copyAhead } from "./clipboard";
import { Copyable } from "./Copyable";
import { type Deliver, FormatList } from "./FormatList";
import {
  automatonFormats,
  runFormats,
  stepFormats,
  structureName,
  tableFormats,
  treeFormats,
} from "./formats";
import { save } from "./save";
import "./share.css";
import { imageAddress, standalone } from "./standalone";

function AutomatonExports({ now, which, deliver }: { now: Scene; which: Shown; deliver: Deliver }) {
  const [theme, setTheme] = useState(dark.peek() ? "dark" : "light");
  const [how, way] = [style.value, trail.value];
  const title = which === "target" ? "The target" : `Hypothesis ${nameOf(which)}`;
  const draw = async (signal: AbortSignal) => {
    const { view, layout } = await picture(now.run.quick.drawing(which, how), signal);
    return standalone(<AutomatonShapes view={view} layout={layout} trail={way} />, layout, theme, title);
  };
  const thumbnail = useQuery(draw, [now, which, theme]).value;
  return (
    <>
      <h3>
        {which === "target" ? (
          title
        ) : (
          <span>
            Hypothesis <Indexed letter="H" index={which.hypothesis} />
          </span>
        )}
      </h3>
      {thumbnail ? (
        <img
          class="thumbnail"
          src={imageAddress(thumbnail)}
          alt={`${title}, as it will be saved`}
          style={{ background: thumbnail.background }}
        />
      ) : (
        <div class="thumbnail" />
      )}
      <label>
        <input
          type="checkbox"
          checked={theme === "dark"}
          onChange={() => setTheme(theme === "dark" ? "light" : "dark")}
        />
        Dark pictures
      </label>
      <FormatList formats={automatonFormats(now, which, how, draw)} deliver={deliver} />
    </>
  );
}

type Outcome = { said: string } | { failed: string } | { uncopied: string; what: string };

function Exports({ now }: { now: Scene }) {
  const [outcome, setOutcome] = useState<Outcome>({ said: "" });
  const job = useRef<AbortController>(null);
  useEffect(() => () => job.current?.abort(), []);
  const deliver: Deliver = ({ name, file, make }, how) => {
    job.current?.abort();
    const { signal } = (job.current = new AbortController());
    const report = (outcome: Outcome) => signal.aborted || setOutcome(outcome);
    const making = make(signal);
    if (how === "copy") copyAhead(making as Promise<string>);
    const hand = async (contents: string | Blob): Promise<Outcome> => {
      if (how === "save" || typeof contents !== "string") return { said: save(file, contents) };
      return (await copiedAhead()) ? { said: `✓ ${name} copied.` } : { uncopied: contents, what: name };
    };
    report({ said: "Working…" });
    making.then(hand).then(report, (error) => report({ failed: problemOf(error).remark.message }));
  };
  const { table, index } = now.step;
  return (
    <div class="share-columns">
      <div>
        {shown.value ? (
          <AutomatonExports now={now} which={shown.value} deliver={deliver} />
        ) : (
          <>
            <h3>Automaton</h3>
            <p class="thumbnail waiting">
              There is no hypothesis yet. Step on, or show the target, to export an automaton.
            </p>
          </>
        )}
        <h3>The whole step</h3>
        <FormatList formats={stepFormats(now, link.value)} deliver={deliver} />
      </div>
      <div>
        <h3>
          {structureName(now.run)} at step {index}
        </h3>
        <FormatList formats={(table ? tableFormats : treeFormats)(now)} deliver={deliver} />
        <h3>The whole run</h3>
        <FormatList formats={runFormats(now, link.value)} deliver={deliver} />
      </div>
      <div class="outcome">
        <p aria-live="polite">{"said" in outcome && outcome.said}</p>
        {"failed" in outcome && <RemarkLine kind="error" remark={plainProblem(outcome.failed).remark} />}
        {"uncopied" in outcome && <Copyable what={outcome.what} text={outcome.uncopied} rows={4} eager />}
      </div>
    </div>
  );
}

export function ExportDialog({ onClose }: { onClose: () => void }) {
  useEffect(() => void (playing.value = false), []);
  return (
    <Dialog title="Export" class="export" onClose={onClose}>
      {scene.value ? (
        <Exports now={scene.value} />
      ) : (
        <p>There is no run to export. Type an expression first.</p>
      )}
    </Dialog>
  );
}
