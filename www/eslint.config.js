// Run from the top of the repository (`npm run lint` does), so that it reaches tests/browser too.
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** The folders of the page. Each may import only those before it. */
const LAYERS = "boot embed sandbox worker store ui graph table share panels lab screens classroom".split(" ");

const oneWay = LAYERS.slice(0, -1).map((layer, place) => {
  const later = { regex: `^\\.\\./(${LAYERS.slice(place + 1).join("|")})/`, message: "Imports run one way." };
  return {
    files: [`www/src/${layer}/*.{ts,tsx}`],
    // The entry point.
    ignores: ["www/src/boot/page.ts"],
    rules: { "no-restricted-imports": ["error", { patterns: [later] }] },
  };
});

export default defineConfig(
  globalIgnores(["www/generated"]),
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { eqeqeq: ["error", "smart"] } },
  {
    files: ["www/src/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
  oneWay,
  {
    files: ["www/src/**/*.tsx"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: "JSXAttribute[name.name=autocorrect]",
          message: "Preact turns this on. Write autoCorrect.",
        },
      ],
    },
  },
  {
    // tsc does not read these, so a missing import would show only when its test runs.
    files: ["tests/browser/**/*.ts", "benches/**/*.ts"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { "no-undef": "error" },
  },
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
);
