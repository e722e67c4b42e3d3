/** Hands a file to the browser, and gives a sentence that says so. No page can tell whether it was then saved. */
export function save(name: string, contents: Blob | string): string {
  // Without a byte-order mark, Excel garbles ε and ⟪.
  const parts = name.endsWith(".csv") ? ["\ufeff", contents] : [contents];
  const href = URL.createObjectURL(new Blob(parts, { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // The browser reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  // A tab that a sandboxed frame opens is sandboxed too, and has no origin.
  const maySandbox = parent !== window || (origin === "null" && location.protocol !== "file:");
  const doubt = " If nothing came, the page around this one forbids downloads: open the link in a new tab.";
  return `Asked the browser to save ${name}.${maySandbox ? doubt : ""}`;
}
