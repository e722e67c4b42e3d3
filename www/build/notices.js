// The licences of everything that the site bundles, gathered from what the build really took in.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { www } from "./bundle.js";

/** @typedef {{ title: string, text: string }} Notice */

const root = join(www, "..");
/** @param {string[]} path */
const read = (...path) => readFileSync(join(...path), "utf8").trim();
/** @param {string} name */
const kept = (name) => read(www, "build/licenses", name);

/**
 * A package's licence files; of a choice between MIT and Apache, the short one.
 * @param {string} folder
 * @param {string} license its SPDX expression
 */
function licenseText(folder, license) {
  const files = readdirSync(folder).filter((name) => /^(licen[cs]e|copying)/i.test(name));
  const mit = files.some((name) => /mit/i.test(name)) && /\bOR\b|\//.test(license);
  const chosen = files.filter((name) => !(mit && /apache/i.test(name)));
  if (!chosen.length) throw new Error(`${folder} has no licence file: add its text to www/build/licenses`);
  return chosen.map((name) => read(folder, name)).join("\n\n");
}

/**
 * The crates compiled into the core. Macros and build scripts leave none of their own code in it.
 * @returns {Notice[]}
 */
export function crateNotices() {
  const target = "wasm32-unknown-unknown";
  /** @param {string} command */
  const cargo = (command) =>
    execFileSync("cargo", [...command.split(" "), "--no-default-features", "--features=wasm"], {
      cwd: root,
      maxBuffer: 1e8,
    }).toString();
  const tree = cargo(`tree --target ${target} --edges normal,no-proc-macro --prefix none`);
  const linked = new Set(tree.match(/^\S+ v\S+/gm));
  /** @type {{ name: string, version: string, license: string, source: string | null, manifest_path: string }[]} */
  const packages = JSON.parse(cargo(`metadata --format-version 1 --filter-platform ${target}`)).packages;
  const crates = packages
    .filter(({ name, version, source }) => source && linked.has(`${name} v${version}`))
    .map(({ name, version, license, manifest_path }) => ({
      title: `${name} ${version} (${license})`,
      text: licenseText(dirname(manifest_path), license),
    }));
  return [{ title: "The Rust standard library (MIT OR Apache-2.0)", text: kept("rust.txt") }, ...crates];
}

/**
 * What is compiled into a package under licences that the package does not carry: a title and a file for each.
 * @type {Record<string, [string, string][]>}
 */
const COMPILED_IN = {
  "@jitl/quickjs-wasmfile-release-sync": [["The Emscripten runtime and musl (MIT)", "emscripten.txt"]],
  "@viz-js/viz": [
    ["Graphviz (EPL-2.0), whose source is at https://graphviz.org/download/source/", "graphviz.txt"],
    ["Graphviz's ColorBrewer colour schemes", "colorbrewer.txt"],
    ["Graphviz's Mersenne Twister, from Random Kit (BSD-3-Clause AND MIT)", "randomkit.txt"],
    ["Graphviz's elliptic arcs, after Luc Maisonobe (BSD-3-Clause)", "ellipse.txt"],
    ["Graphviz's constraint solver VPSC (CPL-1.0), whose source is part of Graphviz's", "vpsc.txt"],
    ["Expat (MIT)", "expat.txt"],
    ["The Emscripten runtime and musl (MIT)", "emscripten.txt"],
  ],
};

/**
 * @param {string} name
 * @returns {Notice[]}
 */
function packageNotices(name) {
  const folder = join(www, "node_modules", name);
  const { version, license } = JSON.parse(read(folder, "package.json"));
  const title = `${name} ${version} (${license})`;
  const own = `${name.split("/").at(-1)}.txt`;
  const text = existsSync(join(www, "build/licenses", own)) ? kept(own) : licenseText(folder, license);
  const inside = (COMPILED_IN[name] ?? []).map(([part, file]) => ({
    title: `In ${name}: ${part}`,
    text: kept(file),
  }));
  return [{ title, text }, ...inside];
}

/**
 * @param {string[]} inputs the files that esbuild read
 * @returns {Notice[]}
 */
export function pageNotices(inputs) {
  const names = new Set(
    inputs.flatMap((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []),
  );
  const font = {
    title: 'The font "nlstar math", a subset of STIX Two Math and STIX Two Text (OFL-1.1)',
    text: read(www, "src/fonts/OFL.txt"),
  };
  return [...[...names].sort().flatMap(packageNotices), font];
}

/**
 * One text, in which a licence that several packages share stands once.
 * @param {Notice[]} notices
 */
export function printNotices(notices) {
  /** @type {Map<string, string[]>} */
  const titles = new Map();
  const own = { title: "nlstar (MIT OR Apache-2.0)", text: read(root, "LICENSE-MIT") };
  for (const { title, text } of [own, ...notices]) titles.set(text, [...(titles.get(text) ?? []), title]);
  const rule = "=".repeat(100);
  return [...titles].map(([text, names]) => [rule, ...names, rule, "", text, ""].join("\n")).join("\n");
}
