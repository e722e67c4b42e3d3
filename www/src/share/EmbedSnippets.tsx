import type { Link } from "nlstar-core";
import { useState } from "preact/hooks";
import { isSingleFile } from "../boot/single-file";
import { useQuery } from "../store/query";
import { scene } from "../store/run";
import { Copyable } from "./Copyable";
import { save } from "./save";
import { type Embed, snippets } from "./snippets";
import { dataAddress, toPng } from "./standalone";
import { stepPicture } from "./step";

/** Sharp enough for paper, and small enough to stand in a document's source. */
const PICTURE_SCALE = 1.5;

/** Differs from link to link, so that the pictures of one document do not replace each other. */
const fileFor = (fragment: string) => {
  const hash = [...fragment].reduce((sum, character) => (31 * sum + character.charCodeAt(0)) % 36 ** 5, 0);
  return `nlstar-${hash.toString(36)}.png`;
};

/** The snippet for each kind of document. `state` is the link of `embed`. */
export function EmbedSnippets({ embed, state }: { embed: Omit<Embed, "picture">; state: Link }) {
  const [chosen, setChosen] = useState(0);
  const [inline, setInline] = useState(true);
  const [saved, setSaved] = useState("");
  const now = scene.value;
  const { value: drawn, problem } = useQuery(
    async (signal) => {
      const png = now && (await toPng(await stepPicture(now, state, signal), PICTURE_SCALE));
      return png && { of: embed.fragment, png, contents: (await dataAddress(png)).split(",")[1] };
    },
    [now, embed.fragment],
  );
  const picture = drawn?.of === embed.fragment ? drawn : undefined;
  const file = fileFor(embed.fragment);
  const all = snippets(
    { ...embed, picture: { file, contents: inline ? picture?.contents : undefined } },
    !isSingleFile,
  );
  const { text, about, picture: kept } = all[chosen]!;
  const waiting = problem ? `There is no picture: ${problem.remark.message}` : now && "Drawing the picture…";
  return (
    <>
      <div class="formats" role="group" aria-label="Snippet for">
        {all.map(({ name }, place) => (
          <button key={name} class="compact" aria-pressed={place === chosen} onClick={() => setChosen(place)}>
            {name}
          </button>
        ))}
      </div>
      <Copyable what="snippet" rows={6} text={text} about={kept && !picture ? waiting : about} />
      {kept === "either" && (
        <label>
          <input type="checkbox" checked={!inline} onChange={() => setInline(!inline)} />
          Keep the picture in a file
        </label>
      )}
      {(kept === "file" || (kept && !inline)) && (
        <div class="offline">
          <p class="soft" aria-live="polite">
            {saved} Put the picture beside the document.
          </p>
          <button class="outlined" disabled={!picture} onClick={() => setSaved(save(file, picture!.png))}>
            Save picture
          </button>
        </div>
      )}
    </>
  );
}
