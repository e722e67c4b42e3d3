import type { Link } from "nlstar-core";
import { useEffect, useRef, useState } from "preact/hooks";
import { pageAddress as page } from "../boot/parts";
import { isSingleFile, singleFile } from "../boot/single-file";
import { isHeightMessage } from "../embed/messages";
import { link } from "../store/link";
import { playing } from "../store/player";
import { useQuery } from "../store/query";
import { core } from "../store/run";
import { Dialog } from "../ui/Dialog";
import { figure } from "../ui/format";
import { RemarkLine } from "../ui/Remark";
import { problemOf } from "../worker/protocol";
import { Copyable, isLocal } from "./Copyable";
import { EmbedSnippets } from "./EmbedSnippets";
import { save } from "./save";
import "./share.css";

type Look = Pick<Link, "panels" | "autoplay" | "locked"> & { theme: Link["theme"] | "page" };

/** Past this many characters, a link is not safe to paste into a chat. */
const LONG_LINK = 4000;

function Looks({ look, onChange }: { look: Look; onChange: (look: Look) => void }) {
  const pick = <K extends "panels" | "theme">(key: K, label: string, names: Record<Look[K], string>) => (
    <label>
      {label}
      <select
        value={look[key]}
        onChange={({ currentTarget }) => onChange({ ...look, [key]: currentTarget.value })}
      >
        {Object.entries<string>(names).map(([value, name]) => (
          <option key={value} value={value}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
  const flag = (key: "autoplay" | "locked", label: string) => (
    <label>
      <input type="checkbox" checked={look[key]} onChange={() => onChange({ ...look, [key]: !look[key] })} />
      {label}
    </label>
  );
  return (
    <div class="looks">
      {pick("panels", "Panels", { both: "Both", table: "Table", automaton: "Automaton" })}
      {pick("theme", "Theme", { page: "The page’s", light: "Light", dark: "Dark", auto: "Reader’s" })}
      {flag("autoplay", "Autoplay")}
      {flag("locked", "Lock expression")}
    </div>
  );
}

function Preview({
  address,
  height,
  onHeight,
}: {
  address: string;
  height: number;
  onHeight: (height: number) => void;
}) {
  const frame = useRef<HTMLIFrameElement>(null);
  useEffect(() => {
    const receive = ({ source, data }: MessageEvent) => {
      if (source === frame.current?.contentWindow && isHeightMessage(data)) onHeight(data.height);
    };
    addEventListener("message", receive);
    return () => removeEventListener("message", receive);
  }, []);
  // Setting `src` would add to the page's history.
  useEffect(() => frame.current?.contentWindow?.location.replace(address), [address]);
  return (
    <iframe ref={frame} class="preview" title="Preview of the embed" style={{ height: `${height}px` }} />
  );
}

function Offline({ fragment }: { fragment: string }) {
  const [said, setSaid] = useState<string>();
  const [failure, setFailure] = useState<string>();
  const download = () =>
    singleFile(fragment).then(
      (file) => {
        setFailure(undefined);
        setSaid(save("nlstar.html", file));
      },
      (error) => setFailure(`The file could not be fetched (${problemOf(error).remark.message}).`),
    );
  return (
    <>
      <div class="offline">
        <p class="soft" aria-live="polite">
          {said ?? "The whole playground in one file, which opens on this step and needs no network."}
        </p>
        <button class="outlined" onClick={() => void download()}>
          Download
        </button>
      </div>
      {failure && <p role="alert">{failure}</p>}
    </>
  );
}

export function ShareDialog({ onClose }: { onClose: () => void }) {
  // What is shared is the step at which Share was pressed.
  const [state] = useState(link.peek());
  useEffect(() => void (playing.value = false), []);
  const [look, setLook] = useState<Look>({
    panels: "both",
    theme: state.theme === "auto" ? "page" : state.theme,
    autoplay: false,
    locked: false,
  });
  const [height, setHeight] = useState(520);
  const embed: Link = { ...state, ...look, theme: look.theme === "page" ? "auto" : look.theme, embed: true };
  const { value, problem } = useQuery(
    () => Promise.all([core().writeLink(state), core().writeLink(embed)]),
    [look],
  );
  const [full, compact] = value ?? [];
  const playground = `${page}#${full}`;
  const isLong = playground.length > LONG_LINK;
  return (
    <Dialog title="Share" class="share" onClose={onClose}>
      {problem && <RemarkLine kind="error" remark={problem.remark} />}
      {full !== undefined && compact !== undefined && (
        <div class="share-columns">
          <div>
            <h3>Link to this step</h3>
            <Copyable what="link" rows={3} text={playground} eager />
            {isLocal && (
              <p class="soft">This address works on this computer only. For others, send the file below.</p>
            )}
            {isLong && (
              <>
                <p class="remark note" role="note">
                  This link has {figure(playground.length)} characters. Past {figure(LONG_LINK)}, chat
                  programs may cut it, so the single file is safer to send.
                </p>
                <Offline fragment={full} />
              </>
            )}
            <h3>Embed</h3>
            <Looks look={look} onChange={setLook} />
            <EmbedSnippets
              state={embed}
              embed={{ page, fragment: compact, matchesPage: look.theme === "page", playground, height }}
            />
            {!isLong && [<h3>Keep offline</h3>, <Offline fragment={full} />]}
          </div>
          <div>
            <h3>
              Preview
              {!isSingleFile && (
                <a href="notes.html" target="_blank">
                  See it in lecture notes
                </a>
              )}
            </h3>
            <Preview address={`${page}#${compact}`} height={height} onHeight={setHeight} />
          </div>
        </div>
      )}
    </Dialog>
  );
}
