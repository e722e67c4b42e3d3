import { download, pageAddress, partAddress } from "./parts";

export const isSingleFile = !partAddress("layout");

// The file's own text, taken before the playground draws into it.
const source = isSingleFile ? `<!doctype html>\n${document.documentElement.outerHTML}` : undefined;

const saved = document.querySelector<HTMLMetaElement>('meta[name="nlstar-link"]')?.content;
if (saved && location.hash.length <= 1) history.replaceState(null, "", `${pageAddress}#${saved}`);

/** The whole playground as one HTML file that opens on the link `fragment` (given without its `#`). */
export async function singleFile(fragment: string): Promise<Blob> {
  const html = source ?? (await (await download(new URL("nlstar.html", location.href).href)).text());
  const content = fragment.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  const meta = `<meta name="nlstar-link" content="${content}">`;
  return new Blob([html.replace(/<meta name="nlstar-link"[^>]*>/, () => meta)], { type: "text/html" });
}

let licenses: string | undefined;

/** Where the licences of everything on the page can be read. */
export function licensesAddress(): string {
  const text = document.getElementById("licenses")?.textContent;
  if (!text) return "licenses.txt";
  return (licenses ??= URL.createObjectURL(new Blob([text], { type: "text/plain;charset=utf-8" })));
}
