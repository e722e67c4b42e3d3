import { build } from "esbuild";
import { createHash } from "node:crypto";
import { basename, extname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {{ name: string, contents: Uint8Array | string }} File */

export const www = fileURLToPath(new URL("..", import.meta.url));

/**
 * Bundles one entry of www/src. `script` and `style` are the entry's own outputs; `files` adds its chunks and fonts.
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} [options]
 */
export async function bundle(entry, options) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: www,
    entryPoints: [`src/${entry}`],
    outdir: "out",
    entryNames: "[name]-[hash]",
    bundle: true,
    minify: true,
    charset: "utf8",
    format: "iife",
    // The oldest browsers that docs/hosting.md names.
    target: ["es2022", "chrome111", "firefox121", "safari16.4"],
    legalComments: "none",
    loader: { ".woff2": "file" },
    // The glue of wasm-bindgen reads `import.meta` only to find a module that it was not handed.
    logOverride: { "empty-import-meta": "silent" },
    ...options,
    write: false,
    metafile: true,
  });
  const files = outputFiles.map(({ path, contents }) => ({ name: basename(path), contents }));
  const [scriptPath, output] =
    Object.entries(metafile.outputs).find(([, { entryPoint }]) => entryPoint === `src/${entry}`) ?? [];
  const find = (path = "") => files.find(({ name }) => name === basename(path));
  const script = find(scriptPath);
  if (!script || !output) throw new Error(`esbuild wrote nothing for ${entry}`);
  const style = find(output.cssBundle);
  return {
    script,
    style,
    // The entry's style sheet already holds those of its lazy chunks.
    files: files.filter((file) => file === style || !file.name.endsWith(".css")),
    imports: output.imports
      .filter(({ kind }) => kind === "import-statement")
      .map(({ path }) => basename(path)),
    inputs: Object.keys(metafile.inputs),
  };
}

/**
 * esbuild makes a chunk for each set of importers, which would cut the first screen into dozens of small files.
 * Once every lazy module imports the whole of `entry`, they all have the same importers and stay in one.
 * @param {string} entry
 * @returns {import("esbuild").Plugin}
 */
export const inOneChunk = (entry) => ({
  name: "in-one-chunk",
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
      kind === "dynamic-import"
        ? { namespace: "lazy", path: relative(www, join(resolveDir, path)) }
        : undefined,
    );
    build.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
      contents: `import "./src/${entry}"; export * from ${JSON.stringify(`./${path}`)};`,
      resolveDir: www,
    }));
  },
});

/**
 * Names a file after its contents, so that no cache can mix two releases.
 * @param {string} name
 * @param {Uint8Array} contents
 * @returns {File}
 */
export function hashed(name, contents) {
  const hash = createHash("sha256").update(contents).digest("hex").slice(0, 10);
  return { name: `${basename(name, extname(name))}-${hash}${extname(name)}`, contents };
}
