import { expect, test } from "./support/fixtures";
import { open, PAPER, parts } from "./support/playground";
import { download } from "./support/site";

/** The words that end in ab, nondeterministically. */
const NFA = `digraph {
  __start -> p
  r [shape=doublecircle]
  p -> p [label="a, b"]
  p -> q [label=a]
  q -> r [label=b]
}`;

const JFLAP = (label) =>
  `<?xml version="1.0"?><structure><type>fa</type><automaton><state id="0"><initial/><final/></state>
  <transition><from>0</from><to>0</to><read>${label}</read></transition></automaton></structure>`;

/** A DFA whose second letter jumps about, so that it packs badly. Its initial state is cut off, and quick to learn. */
const scrambled = (states) =>
  `digraph {\n__start -> end\nend [shape=doublecircle]\n${Array.from(
    { length: states },
    (_, at) => `${at} -> ${(at + 1) % states} [label=a]; ${at} -> ${(at ** 3 % 7919) % states} [label=b]\n`,
  ).join("")}}`;

const choose = (input, buffer, name = "answer.txt") =>
  input.setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(buffer) });

async function drop(page, target, text) {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "dropped"));
    return transfer;
  }, text);
  await target.dispatchEvent("dragover", { dataTransfer });
  await target.dispatchEvent("drop", { dataTransfer });
}

for (const [size, text] of [
  ["small", NFA],
  ["larger", `${NFA}${" ".repeat(100_001)}// too long to be carried as it is`],
])
  test(`a ${size} dropped file is learned, and its link opens afresh on the same step`, async ({
    page,
    context,
  }) => {
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    const ui = await open(page, PAPER);
    await drop(page, ui.table, text);
    await expect(ui.readsAs).toContainText("DOT file: an acceptor with 3 states and 2 letters, determinised");
    await ui.button("Last").click();
    await expect(ui.states).toHaveCount(3);
    const sentence = await ui.status.textContent();
    await ui.button("Share").click();
    await expect(page.getByText("Copied")).toBeVisible();
    const address = await page.evaluate(() => navigator.clipboard.readText());
    expect(address).toContain(size === "small" ? "&file=t1." : "&file=a1.");

    const afresh = await context.newPage();
    await afresh.goto(address);
    await expect(parts(afresh).status).toHaveText(sentence);
    await expect(parts(afresh).states).toHaveCount(3);
    await expect(parts(afresh).expression).toHaveValue(size === "small" ? NFA : /^digraph automaton/);
  });

test("Open reads what Windows saved, the run follows edits, and Back returns", async ({ page }) => {
  const ui = await open(page, PAPER);
  await choose(
    page.getByLabel("Open a file"),
    Buffer.from(`\uFEFF${NFA.replaceAll("\n", "\r\n")}`, "utf16le"),
  );
  await expect(ui.expression).toHaveValue(NFA);
  await ui.expression.fill(NFA.replace("label=b", 'label="b*"'));
  await expect(ui.alert).toContainText("Line 6: The label b* is an expression");
  await expect(page.locator(".field mark")).toHaveText('"b*"');
  await expect(page.locator(".field mark")).toBeInViewport();
  await ui.expression.fill(NFA.replace("label=b", "label=c"));
  await expect(ui.readsAs).toContainText("3 letters");
  await page.goBack();
  await expect(ui.expression).toHaveValue("ab<n.n*>");
});

test("a pasted file is folded to one line, and a click unfolds it", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const ui = await open(page, PAPER);
  const height = async () => (await ui.expression.boundingBox()).height;
  const oneLine = await height();
  await page.evaluate((text) => navigator.clipboard.writeText(text), NFA);
  await ui.expression.press("ControlOrMeta+a");
  await ui.expression.press("ControlOrMeta+v");
  await expect(ui.readsAs).toContainText("DOT file");
  expect(await height()).toBeLessThanOrEqual(oneLine);
  await ui.expression.click();
  await expect.poll(height).toBeGreaterThan(3 * oneLine);
});

test("a file that is no text is refused, and what was typed stays", async ({ page }) => {
  const ui = await open(page, PAPER);
  await choose(page.getByLabel("Open a file"), [0x89, 0x50, 0xff], "photo.png");
  await expect(ui.alert).toContainText("photo.png was not opened");
  await expect(ui.expression).toHaveValue("ab<n.n*>");
});

test("a file dropped on Versus is the other side", async ({ page }) => {
  const ui = await open(page, "e=(ab)*&tab=versus");
  await drop(page, page.getByRole("textbox", { name: "Compare with" }), JFLAP("ab"));
  await expect(page.getByText("The two languages are equal.")).toBeVisible();
  await expect(ui.expression).toHaveValue("(ab)*");
});

test("the JFLAP export has the states as they are drawn, and opens as the same language", async ({
  page,
}) => {
  const ui = await open(page, "e=ab*c&step=last&tab=versus");
  await ui.button("Export").click();
  const { text } = await download(page, page.getByRole("button", { name: "Save JFLAP" }));
  const left = (state) => Number(new RegExp(`<state id="${state}".*?<x>(.*?)</x>`).exec(text)[1]);
  const accepting = /<state id="(\d+)".*<final\/>/.exec(text)[1];
  expect(left(0)).toBeLessThan(left(accepting) - 100);
  await page.keyboard.press("Escape");
  await choose(page.getByLabel("Choose a file to compare"), text);
  await expect(page.getByText("The two languages are equal.")).toBeVisible();
});

test("Share warns of a long link, and a large text is edited only on request", async ({ page }) => {
  const ui = await open(page, PAPER);
  await choose(page.getByLabel("Open a file"), `${scrambled(3000)}${" ".repeat(100_000)}// end`);
  await expect(ui.readsAs).toContainText("3,001 states");
  await expect(ui.expression).not.toBeEditable();
  await ui.button("Edit all").click();
  await expect(ui.expression).toHaveValue(/\/\/ end$/);
  await ui.button("Share").click();
  await expect(page.getByRole("dialog").getByText("chat programs may cut")).toBeVisible();
});

test("Enter adds a line to definitions, and leaves a finished line for Next", async ({ page }) => {
  const ui = await open(page, PAPER);
  await ui.expression.fill("D = a + b");
  await ui.expression.press("Enter");
  await ui.expression.pressSequentially("D* a");
  await expect(ui.readsAs).toContainText("(a + b)* a");
  await ui.expression.fill("D = a; D '='");
  await ui.expression.press("Enter");
  await expect(ui.button("Next")).toBeFocused();
});

test("one click mends a habit, in an expression and in a word", async ({ page }) => {
  const ui = await open(page, "e=Σ*1");
  await ui.button("Add Σ = {0, 1}").click();
  await expect(ui.readsAs).toContainText("(0 + 1)* 1");
  await open(page, `${PAPER}&step=last&tab=word&word=ab<<n.n>>`);
  await ui.button("Make it one binder").click();
  await expect(page.getByRole("textbox", { name: "Word" })).toHaveValue("ab<n.n>");
});
