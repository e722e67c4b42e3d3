// The two forms of the page: index.html links to its parts, nlstar.html holds them.
// src/boot/parts.ts finds the parts by their `data-part`.
import { gzipSync } from "node:zlib";

/** @typedef {import("./bundle.js").File} File */
/** @typedef {Awaited<ReturnType<typeof import("./bundle.js").bundle>>} Bundle */

/** @param {File} file */
const text = (file) => Buffer.from(file.contents).toString();

/**
 * @param {string} template
 * @param {string[]} head
 * @param {string[]} body
 */
function fill(template, head, body) {
  return template
    .replace(/\s*<link\s+data-trunk[^>]*>/, "")
    .replace("<!-- head assets -->", () => head.join("\n    "))
    .replace("<!-- body assets -->", () => body.join("\n    "));
}

/**
 * @param {string} template
 * @param {Bundle} page
 * @param {Record<string, File>} parts
 * @param {File} fallback
 */
export function hostedPage(template, page, parts, fallback) {
  const head = [
    `<script defer src="assets/${fallback.name}"></script>`,
    `<script type="module" src="assets/${page.script.name}"></script>`,
    ...page.imports.map((name) => `<link rel="modulepreload" href="assets/${name}" />`),
    ...(page.style ? [`<link rel="stylesheet" href="assets/${page.style.name}" />`] : []),
    '<link rel="license" href="licenses.txt" />',
    ...Object.entries(parts).map(([part, { name }]) => {
      const preload = part === "wasm" ? ' rel="preload" as="fetch" crossorigin' : "";
      return `<link data-part="${part}"${preload} href="assets/${name}" />`;
    }),
  ];
  return fill(template, head, []);
}

/**
 * @param {string} template
 * @param {Bundle} page
 * @param {Record<string, File>} parts
 * @param {string} licenses
 */
export function singleFile(template, page, parts, licenses) {
  // esbuild escapes `</script`, but after `<!--` even the real end tag may not end the element.
  const script = text(page.script).replaceAll("<!--", "\\x3c!--");
  const body = Object.entries(parts).map(
    ([part, { contents }]) =>
      `<script type="application/gzip" data-part="${part}">${gzipSync(contents).toString("base64")}</script>`,
  );
  const head = [
    '<meta name="nlstar-link" content="" />',
    ...(page.style ? [`<style>${text(page.style)}</style>`] : []),
  ];
  const notices = `<script type="text/plain" id="licenses">\n${licenses}</script>`;
  return fill(template, head, [notices, ...body, `<script>${script}</script>`]);
}
