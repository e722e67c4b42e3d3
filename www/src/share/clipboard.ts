/**
 * Whether the text reached the clipboard, which frames and pages without HTTPS may not use.
 * Call it in the click itself, even if the text has yet to come: WebKit refuses once the click is over.
 */
export async function copy(text: string | Promise<string>): Promise<boolean> {
  try {
    if (typeof text === "string" || typeof ClipboardItem === "undefined") {
      await navigator.clipboard.writeText(typeof text === "string" ? text : await text);
    } else {
      const blob = text.then((ready) => new Blob([ready], { type: "text/plain" }));
      // Whoever asked for the text reports its failure.
      blob.catch(() => undefined);
      await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    }
    return true;
  } catch {
    return false;
  }
}

let ahead = Promise.resolve(false);

/** Copies a text that the click is about to put on screen, in an `eager` Copyable. */
export function copyAhead(text: Promise<string>): void {
  ahead = copy(text);
}

/** How the last `copyAhead` went. */
export const copiedAhead = (): Promise<boolean> => ahead;
