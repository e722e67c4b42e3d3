/** Hands a file to the browser's downloads. */
export function save(name: string, contents: Blob | string): void {
  // Without a byte-order mark, Excel garbles ε and ⟪.
  const parts = name.endsWith(".csv") ? ["\ufeff", contents] : [contents];
  const href = URL.createObjectURL(new Blob(parts, { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // The browser reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Whether the text reached the clipboard, which frames and pages without HTTPS may not use. */
export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
