// Share's snippets in the tools that they are meant for.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expectFilled, expectPrintedWhole, snippet } from "../browser/support/embed";
import { expect, test } from "../browser/support/fixtures";
import { parts } from "../browser/support/playground";
import { download, PAPER_END } from "../browser/support/site";

const path = (name = "") => test.info().outputPath(name);
const run = (program, ...args) =>
  execFileSync(program, args, { cwd: path(), encoding: "utf8", stdio: "pipe" });
const tool = (name, ...args) => run(join(process.env.HOST_TOOLS, name), ...args);

function write(files: Record<string, string | Buffer>) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), contents);
  }
}

function expectPictureAndLink(pdf, baseURL) {
  expect(run("pdfimages", "-list", pdf)).toMatch(/ image +\d{3,} /);
  expect(run("pdfinfo", "-url", pdf)).toContain(`${baseURL}#v=1&e=ab%3Cn.n%2A%3E&step=`);
}

async function expectEmbedAtHome(page, address) {
  for (const width of [390, 1280]) {
    await page.setViewportSize({ width, height: 844 });
    await page.goto(address);
    await expectFilled(page.frameLocator("iframe"));
  }
  await expectPrintedWhole(page);
}

const QUARTO = "---\ntitle: Notes\nembed-resources: true\n---\n\n## A run\n\n";

for (const name of ["HTML", "Markdown", "Quarto"]) {
  test(`the ${name} snippet lives and prints in Quarto's self-contained HTML`, async ({ page, serve }) => {
    write({ "notes.qmd": QUARTO + (await snippet(page, name, PAPER_END)) });
    tool("quarto", "render", "notes.qmd", "--to", "html");
    await expectEmbedAtHome(page, `${await serve({ root: path() })}notes.html`);
  });
}

for (const name of ["Quarto", "reveal.js"]) {
  test(`the ${name} snippet fills a white slide of Quarto's, on a dark system`, async ({ page, serve }) => {
    const text = await snippet(page, name, PAPER_END);
    const slide = name === "Quarto" ? `## A run\n\n${text}` : `\`\`\`{=html}\n${text}\n\`\`\``;
    write({ "slides.qmd": `---\nembed-resources: true\nhtml-math-method: plain\n---\n\n${slide}` });
    tool("quarto", "render", "slides.qmd", "--to", "revealjs");
    await page.emulateMedia({ colorScheme: "dark" });
    await page.goto(`${await serve({ root: path() })}slides.html`);
    const frame = page.frameLocator("iframe");
    await expectFilled(frame);
    await expect(frame.locator("html")).toHaveAttribute("data-theme", "light");
    const bottom = (selector) =>
      page.locator(selector).evaluate((element) => element.getBoundingClientRect().bottom);
    const unused = (await bottom(".slides")) - (await bottom("iframe"));
    // Quarto keeps one line free.
    expect(unused).toBeGreaterThanOrEqual(0);
    expect(unused).toBeLessThan(40);
  });
}

for (const name of ["Quarto", "Markdown"]) {
  test(`the ${name} snippet leaves a picture and a link in Quarto's PDF and docx`, async ({
    page,
    baseURL,
  }) => {
    write({ "notes.qmd": QUARTO + (await snippet(page, name, PAPER_END)) });
    tool(
      "quarto",
      "render",
      "notes.qmd",
      "--to",
      "pdf",
      "--pdf-engine=pdflatex",
      "-M",
      "latex-auto-install:false",
    );
    expectPictureAndLink("notes.pdf", baseURL);
    tool("quarto", "render", "notes.qmd", "--to", "docx");
    const readBack = tool("pandoc", "notes.docx", "--to", "html");
    expect(readBack).toMatch(/<img src="media\/.*?\.png"/);
    expect(readBack).toContain(`href="${baseURL}#v=1`);
  });
}

test("the Markdown snippet in MkDocs", async ({ page, serve }) => {
  write({
    "mkdocs.yml": "site_name: Notes\ntheme: { name: mkdocs, highlightjs: false }\n",
    "docs/index.md": `# A run\n\n${await snippet(page, "Markdown", PAPER_END)}`,
  });
  tool("mkdocs", "build", "--strict");
  await expectEmbedAtHome(page, await serve({ root: path("site") }));
});

test("the Markdown snippet in mdBook", async ({ page, serve }) => {
  write({
    "book.toml": "[output.html]\nsearch.enable = false\n",
    "src/SUMMARY.md": "- [A run](run.md)\n",
    "src/run.md": `# A run\n\n${await snippet(page, "Markdown", PAPER_END)}`,
  });
  tool("mdbook", "build");
  await expectEmbedAtHome(page, await serve({ root: path("book") }));
});

test("the Markdown snippet in Sphinx, with its picture in a file", async ({ page, serve, baseURL }) => {
  await snippet(page, "Markdown", PAPER_END);
  await page.getByLabel("Keep the picture in a file").check();
  const picture = await download(page, parts(page).button("Save picture"));
  write({
    "source/conf.py": 'extensions = ["myst_parser"]\nproject = "notes"\n',
    "source/index.md": `# A run\n\n${await page.getByRole("textbox", { name: "snippet" }).inputValue()}`,
    [`source/${picture.name}`]: picture.bytes,
  });
  for (const builder of ["html", "latex"]) tool("sphinx-build", "-W", "-b", builder, "source", builder);
  const latex = readFileSync(path("latex/notes.tex"), "utf8");
  expect(latex).toMatch(/sphinxincludegraphics.*nlstar-/);
  expect(latex).toContain(`sphinxhref{${baseURL}`);
  await expectEmbedAtHome(page, await serve({ root: path("html") }));
});

test("the Jupyter snippet is a frame in HTML, and a picture and a link in PDF", async ({ page, baseURL }) => {
  const source = await snippet(page, "Jupyter", PAPER_END);
  const picture = await download(page, parts(page).button("Save picture"));
  write({ [picture.name]: picture.bytes });
  const cell = { cell_type: "code", id: "run", metadata: {}, execution_count: null, outputs: [], source };
  write({ "notes.ipynb": JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata: {}, cells: [cell] }) });
  tool("jupyter-nbconvert", "--execute", "--inplace", "notes.ipynb");
  tool("jupyter-nbconvert", "--to", "html", "--template", "basic", "--no-input", "notes.ipynb");
  expect(readFileSync(path("notes.html"), "utf8")).toMatch(/<iframe [^>]*embed=1/);
  tool("jupyter-nbconvert", "--to", "pdf", "notes.ipynb");
  expectPictureAndLink("notes.pdf", baseURL);
  expect(run("pdftotext", "notes.pdf", "-")).not.toContain(" at 0x");
});
