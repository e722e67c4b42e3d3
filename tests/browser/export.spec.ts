import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { expect, test } from "./support/fixtures";
import { open, PAPER, parts, suffix } from "./support/playground";
import { download, HOSTILE, HOSTILE_LETTERS } from "./support/site";

const HOSTILE_END = `e=${encodeURIComponent(HOSTILE)}&step=last`;

/** Opens the Export dialog on a link. The result saves a format, by its name. */
async function exporter(page, fragment) {
  const { button } = await open(page, fragment);
  await button("Export").click();
  return (format) => download(page, button(`Save ${format}`));
}

const run = (program, args, input?) =>
  execFileSync(program, args, { cwd: test.info().outputPath(), input, encoding: "utf8" });

/** The text of the PDF that pdflatex makes of a document, without its white space. */
function typeset(name, source) {
  writeFileSync(test.info().outputPath(`${name}.tex`), source);
  run("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", `${name}.tex`]);
  return run("pdftotext", ["-raw", `${name}.pdf`, "-"]).replace(/\s/g, "");
}

/** A document around a fragment, with the preamble that the fragment's comments ask for. */
const around = (fragment) => `\\documentclass{article}
\\usepackage[paperwidth=60cm,paperheight=60cm]{geometry}
${fragment.match(/\\use(package|tikzlibrary)(\[.*?\])?\{.*?\}/g)?.join("\n") ?? ""}
\\begin{document}\n${fragment}\n\\end{document}`;

function expectLetters(pdfText) {
  for (const letter of ["50%", "=1+1", "</script>", "<imgsrc=x>", "α"]) expect(pdfText).toContain(letter);
}

for (const [theme, paper] of Object.entries({ light: [255, 254, 252], dark: [28, 31, 37] })) {
  test(`the SVG and the PNG look as on screen, in the ${theme} theme`, async ({ page, context }) => {
    const save = await exporter(page, `${PAPER}&step=last&theme=${theme}`);
    const [svg, png] = [await save("SVG"), await save("PNG")];
    expect(svg.name).toBe("hypothesis-2.svg");
    expect(svg.text).not.toMatch(/var\(|color\(|currentColor|url\("(?!data:)/i);
    const paints = (root) =>
      root.evaluate((svg) =>
        [...svg.querySelectorAll("path:not(.reach)")]
          .map((path) => getComputedStyle(path))
          .map((style) => [style.fill, style.stroke]),
      );
    await expect(parts(page).states).toHaveCount(5);
    const onScreen = await paints(parts(page).figure.locator("svg"));
    // A line and a head for the start and for each of the five arrows.
    expect(onScreen).toHaveLength(12);

    const viewer = await context.newPage();
    await viewer.emulateMedia({ colorScheme: theme === "dark" ? "light" : "dark" });
    await viewer.goto(`data:image/svg+xml,${encodeURIComponent(svg.text)}`);
    expect(await paints(viewer.locator("svg"))).toEqual(onScreen);
    expect(
      await viewer.evaluate(async () => (await document.fonts.load('1em "nlstar math"', "⟪")).length),
    ).toBe(1);

    await viewer.goto("about:blank");
    const { corner, inked } = await viewer.evaluate(
      async (bytes) => {
        const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
        const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
        canvas.drawImage(image, 0, 0);
        const { data } = canvas.getImageData(0, 0, image.width, image.height);
        const far = data.filter((red, i) => i % 4 === 0 && Math.abs(red - data[0]) > 150);
        return { corner: [...data.slice(0, 3)], inked: far.length };
      },
      [...png.bytes],
    );
    expect(corner).toEqual(paper);
    expect(inked).toBeGreaterThan(5000);
  });
}

test("a picture can have the other theme than the page", async ({ page }) => {
  const save = await exporter(page, `${PAPER}&step=last&theme=dark`);
  await page.getByLabel("Dark pictures").uncheck();
  expect((await save("SVG")).text).toContain('fill="rgb(255, 254, 252)"');
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("letters stay text in SVG, DOT, Markdown, CSV and JSON", async ({ page }) => {
  const save = await exporter(page, HOSTILE_END);
  const labels = (svg) =>
    page.evaluate((svg) => {
      const picture = new DOMParser().parseFromString(svg, "image/svg+xml");
      if (picture.querySelector("parsererror, script, img")) return "broken";
      return [...picture.querySelectorAll("text")].map((text) => text.textContent).join("\n");
    }, svg);
  for (const svg of [
    (await save("SVG")).text,
    (await save("Step as SVG")).text,
    run("dot", ["-Tsvg"], (await save("DOT")).text),
  ]) {
    const text = await labels(svg);
    for (const letter of HOSTILE_LETTERS) expect(text).toContain(letter);
  }
  const markdown = (await save("Markdown")).text;
  expect(markdown).toContain("img src");
  expect(markdown).not.toMatch(/(?<!\\)<(img|\/script)/);
  const csv = (await save("CSV")).text;
  expect(csv).toMatch(/^\ufeff.*=1\+1/s);
  expect(csv).not.toMatch(/(^|,)"?=/m);
  expect(JSON.parse((await save("JSON")).text).letters).toEqual(HOSTILE_LETTERS.toSorted());
});

test("TikZ, the table, the handout and the slides go through pdflatex, whatever the letters", async ({
  page,
}) => {
  const save = await exporter(page, HOSTILE_END);
  expectLetters(typeset("automaton", around((await save("TikZ")).text)));
  expectLetters(typeset("table", around((await save("LaTeX")).text)));
  expectLetters(typeset("handout", (await save("Handout")).text));
  expectLetters(typeset("slides", (await save("Slides")).text));
});

test("the worksheet is the handout without the answers", async ({ page }) => {
  const save = await exporter(page, PAPER);
  const handout = typeset("handout", (await save("Handout")).text);
  const worksheet = typeset("worksheet", (await save("Worksheet")).text);
  expect(handout).toContain("Notconsistent");
  const answers = (text) => text.match(/P/g)?.length ?? 0;
  expect(answers(worksheet)).toBeLessThan(answers(handout) / 2);
});

test("a tree learner's trees are exported in place of the table", async ({ page }) => {
  const save = await exporter(page, `${PAPER}&learner=tree&step=last`);
  expect(run("dot", ["-Tplain"], (await save("Trees in DOT")).text).match(/^node/gm).length).toBeGreaterThan(
    7,
  );
  expect(typeset("trees", around((await save("Trees in TikZ")).text))).toContain("q6");
});

test("the exported table is that of the step on screen, and can be copied", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await exporter(page, PAPER);
  await expect(page.getByRole("dialog")).toContainText("no hypothesis yet");
  await parts(page).button("Copy Markdown").click();
  await expect(page.getByText("Markdown copied")).toBeVisible();
  const table = await page.evaluate(() => navigator.clipboard.readText());
  // The head, its rule, and the rows ε, a and b.
  expect(table.match(/^\|/gm)).toHaveLength(5);
});

test("a run too long for a handout is refused, and the dialog goes on working", async ({ page }) => {
  const save = await exporter(page, `e=${encodeURIComponent(suffix(9))}`);
  await parts(page).button("Save Handout").click();
  await expect(page.getByRole("alert")).toContainText("limit");
  expect((await save("CSV")).name).toBe("table-step-0.csv");
});

test("printing gives every row, in the light theme and without controls", async ({ page }) => {
  const ui = await open(page, `${PAPER}&step=last&theme=dark`);
  await expect(ui.states).toHaveCount(5);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await expect(page.locator("body")).toHaveCSS("color", "rgb(30, 34, 40)");
  await expect(ui.button("Next")).toBeHidden();
  await expect(ui.figure).toBeVisible();
  const hidden = await ui.table.evaluate((table) => {
    const { scrollHeight, clientHeight } = table.closest(".scroller");
    return scrollHeight - clientHeight;
  });
  expect(hidden).toBe(0);
});

test("a large table prints the part in view, on no more paper than that takes", async ({ page }) => {
  const ui = await open(page, `e=${encodeURIComponent(suffix(8))}&step=last`);
  await expect(ui.states.first()).toBeVisible();
  await page.pdf({ path: test.info().outputPath("page.pdf"), format: "A4" });
  const text = run("pdftotext", ["page.pdf", "-"]);
  expect(text).toContain("Export has all of it");
  expect(text.match(/\f/g).length).toBeLessThanOrEqual(3);
});

test("an exercise's exports do not give its target away", async ({ page }) => {
  await page.goto("./#e=ab<n.n*>&mode=learner");
  await expect(parts(page).table).toBeVisible();
  await parts(page).button("Export").click();
  const { text } = await download(page, parts(page).button("Save Handout"));
  expect(typeset("exercise", text)).toMatch(/^Learningalanguage/);
  await expect(parts(page).button("Save JSON")).toHaveCount(0);
});
