// Files that a person opens, drops or pastes. They are read here, and never leave the browser.
import type { Settings } from "nlstar-core";
import { inBackground } from "../worker/background";
import { problemOf } from "../worker/protocol";
import { navigate } from "./address";
import { edits, link, warn } from "./link";

/** Enough of a file for the core to see that it is past the limit of 20 MB. */
const MOST_BYTES = 2 ** 25;

/** A text box keeps only `\n`, and the core's places must fit what it holds. */
export const withPlainBreaks = (text: string): string => text.replace(/\r\n?/g, "\n");

/** The names of the last two files, by their texts: a target, and one that it is compared with. No link holds them. */
const names = new Map<string, string>();
export const fileNameOf = (text: string): string | undefined => names.get(text);

function remember(text: string, name: string): void {
  for (const known of names.keys()) if (known !== link.peek().settings.expression) names.delete(known);
  names.set(text, name);
}

/** Passes on the text of the first file. A notice says what could not be read. */
export async function readFiles(files: FileList, onText: (text: string) => void): Promise<void> {
  const [file, ...others] = files;
  if (!file) return;
  try {
    const bytes = new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer());
    const text = await inBackground(new AbortController().signal, ({ core }) =>
      core.decodeFile(bytes, file.name),
    );
    if (!text) return warn(`${file.name} is empty.`);
    const plain = withPlainBreaks(text);
    remember(plain, file.name);
    onText(plain);
    if (others.length > 0)
      warn(`Only the first file, ${file.name}, was opened. To compare another, open it in Versus.`);
  } catch (error) {
    warn(`${file.name} was not opened. ${problemOf(error).remark.message}`);
  }
}

/** Makes a file's text the target, without what belonged to the last one. Back returns to that. */
export function openTarget(expression: string): void {
  const { settings: last, view } = link.peek();
  const settings: Settings = {
    ...last,
    expression,
    alphabet: "",
    given: [],
    js: undefined,
    kind: undefined,
    depth: undefined,
    until: undefined,
    mode: "watch",
    auto: false,
    moves: [],
  };
  edits.set(settings, "chosen");
  navigate({ settings, view: view === "lab" ? view : "run", word: "", lesson: "" });
}
