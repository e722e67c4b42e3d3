// Bundles the page around the compiled core. Trunk runs this after the Rust build; run alone, it reuses the last core.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { bundle, hashed, inOneChunk, www } from "./bundle.js";
import { optimise } from "./core.js";
import { hostedPage, singleFile } from "./html.js";
import { crateNotices, pageNotices, printNotices } from "./notices.js";

const staging = process.env.TRUNK_STAGING_DIR;
const out = staging ?? join(www, "../dist");
const generated = join(www, "generated");
const wasm = join(generated, "nlstar_bg.wasm");
const crates = join(generated, "notices.json");

if (staging) {
  rmSync(generated, { recursive: true, force: true });
  cpSync(join(staging, "core"), generated, { recursive: true });
  if (process.env.TRUNK_PROFILE === "release") optimise(wasm);
  writeFileSync(crates, JSON.stringify(crateNotices()));
} else if (!existsSync(crates)) {
  console.error("error: there is no compiled core yet: run scripts/build once");
  process.exit(1);
}

const [page, inlinePage, core, layout, fallback, demo] = await Promise.all([
  bundle("boot/page.ts", { format: "esm", splitting: true, plugins: [inOneChunk("boot/page.ts")] }),
  bundle("boot/page.ts", { loader: { ".woff2": "dataurl" } }),
  bundle("worker/core.ts"),
  bundle("worker/layout.ts"),
  bundle("boot/fallback.ts"),
  bundle("embed/nlstar-demo.ts"),
]).catch((/** @type {Error} */ error) => {
  // esbuild has printed its own errors, with their places.
  if ("errors" in error) process.exit(1);
  throw error;
});

const quickjs = createRequire(import.meta.url).resolve("@jitl/quickjs-wasmfile-release-sync/wasm");
const parts = {
  core: core.script,
  wasm: hashed("core.wasm", readFileSync(wasm)),
  layout: layout.script,
  quickjs: hashed("quickjs.wasm", readFileSync(quickjs)),
};
const template = readFileSync(join(www, "index.html"), "utf8");
const assets = [...page.files, ...Object.values(parts), fallback.script];
const inputs = [page, core, layout].flatMap(({ inputs }) => inputs);
const licenses = printNotices([...pageNotices(inputs), ...JSON.parse(readFileSync(crates, "utf8"))]);
const files = [
  ...assets.map(({ name, contents }) => ({ name: `assets/${name}`, contents })),
  { name: "index.html", contents: hostedPage(template, page, parts, fallback.script) },
  { name: "nlstar.html", contents: singleFile(template, inlinePage, parts, licenses) },
  // Other sites name this script, so it has no hash.
  { name: "nlstar-demo.js", contents: demo.script.contents },
  { name: "licenses.txt", contents: licenses },
];

rmSync(out, { recursive: true, force: true });
for (const { name, contents } of files) {
  mkdirSync(dirname(join(out, name)), { recursive: true });
  writeFileSync(join(out, name), contents);
}
cpSync(join(www, "public"), out, { recursive: true });
