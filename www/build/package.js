// Packs the last build: the site as a zip file, the core as an npm tarball.
import { zipSync } from "fflate";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { www } from "./bundle.js";
import { crateNotices, printNotices } from "./notices.js";

const root = join(www, "..");
const out = join(root, "target/packages");
const metadata = execFileSync("cargo", ["metadata", "--no-deps", "--format-version", "1"], { cwd: root });
const [{ name, version, description, license, keywords }] = JSON.parse(metadata.toString()).packages;

function zipSite() {
  const dist = join(root, "dist");
  const paths = readdirSync(dist, { recursive: true, encoding: "utf8" });
  const files = paths.filter((path) => statSync(join(dist, path)).isFile());
  const entries = files.map((path) => [`${name}/${path}`, readFileSync(join(dist, path))]);
  writeFileSync(join(out, `${name}-site-${version}.zip`), zipSync(Object.fromEntries(entries)));
}

function packCore() {
  const folder = join(out, "npm");
  cpSync(join(www, "build/npm"), folder, { recursive: true });
  for (const file of ["nlstar.js", "nlstar_bg.wasm"]) {
    cpSync(join(www, "generated", file), join(folder, file));
  }
  // The types name `Symbol.dispose`, which TypeScript knows by itself only under `--target esnext`.
  const types = readFileSync(join(www, "generated/nlstar.d.ts"), "utf8");
  writeFileSync(join(folder, "nlstar.d.ts"), `/// <reference lib="esnext.disposable" />\n${types}`);
  for (const file of ["LICENSE-MIT", "LICENSE-APACHE"]) cpSync(join(root, file), join(folder, file));
  writeFileSync(join(folder, "licenses.txt"), printNotices(crateNotices()));
  const exports = {
    ".": { types: "./nlstar.d.ts", node: "./node.js", default: "./nlstar.js" },
    "./nlstar_bg.wasm": "./nlstar_bg.wasm",
    "./package.json": "./package.json",
  };
  const manifest = { name, version, description, license, keywords, type: "module", exports };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest, null, 2));
  execFileSync("npm", ["pack", "--silent", "--pack-destination", out], { cwd: folder });
  rmSync(folder, { recursive: true });
}

rmSync(out, { recursive: true, force: true });
mkdirSync(out, { recursive: true });
zipSite();
packCore();
for (const file of readdirSync(out)) console.log(join(out, file));
