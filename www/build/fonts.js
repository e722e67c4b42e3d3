// Regenerates src/fonts from STIX Two: `npm run fonts`. The results are committed.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
// @ts-expect-error The package has no types.
import subsetFont from "subset-font";
import { www } from "./bundle.js";

/** @param {string} ends the first and the last character */
function range(ends) {
  const [first, last] = [ends.charCodeAt(0), ends.charCodeAt(1)];
  return String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, i) => first + i));
}

const GREEK = `${range("αω")}ΓΔΘΛΞΠΦΨΩϵ`;
const MATH = "⟪⟫⟨⟩⊥∅≐‖↦·∗∈∉∪∩⊂⊆⊃¬≠≤≥←→✓×−…′⁺εΣ";

// STIX Two Math has no italic of its own, and STIX Two Text comes split by script.
const FACES = [
  ["upright", "stix-two-math", "latin-400-normal", range(" ~") + range("₀₉") + MATH],
  ["upright-greek", "stix-two-math", "latin-400-normal", GREEK],
  ["italic", "stix-two-text", "latin-400-italic", `${range("az")}${range("AZ")}${range("09")} `],
  ["italic-greek", "stix-two-text", "greek-400-italic", GREEK],
];

const folder = join(www, "src/fonts");
for (const [name, family, variant, text] of FACES) {
  const source = readFileSync(
    join(www, `node_modules/@fontsource/${family}/files/${family}-${variant}.woff2`),
  );
  const options = { targetFormat: "woff2", keepFeatures: [], noHinting: true, dropTables: ["MATH", "STAT"] };
  writeFileSync(join(folder, `${name}.woff2`), await subsetFont(source, text, options));
}
copyFileSync(join(www, "node_modules/@fontsource/stix-two-math/LICENSE"), join(folder, "OFL.txt"));
