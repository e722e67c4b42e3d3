// Targets in JavaScript, and the guards around a stranger's code.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expectAccessible } from "./support/access";
import { expect, test } from "./support/fixtures";
import { open, PAPER, parts } from "./support/playground";
import { repository } from "./support/server";

const EVEN = 'w => w.length % 2 == 0 || w.filter(x => x == "1").length % 2 == 0';
const link = (code, rest = "alphabet=0%201") => `${rest}&step=last&js=${encodeURIComponent(code)}`;
const code = (page) => page.getByRole("textbox", { name: "JavaScript" });

async function expectLearned(page, states) {
  const ui = parts(page);
  await expect(ui.status).toContainText("passed the tests");
  await expect(ui.states).toHaveCount(states);
}

test("the interpreter is fetched on first use, and a link written by hand is learned", async ({ page }) => {
  const fetched = [];
  page.context().on("request", (request) => /quickjs/.test(request.url()) && fetched.push(request.url()));
  const ui = await open(page, `${PAPER}&step=last`);
  await expect(ui.states.first()).toBeVisible();
  expect(fetched).toEqual([]);
  await page.goto(`./#step=last&alphabet=0%201&js=${EVEN.replaceAll("%", "%25")}`);
  await expectLearned(page, 4);
  await expect(ui.status).toContainText("unless the system has more than 6 states");
  expect(fetched).toHaveLength(1);
  await expectAccessible(page);
});

test("the options lead to a few lines to start from, and back without loss", async ({ page }) => {
  const ui = await open(page, "e=a*b");
  await page.getByRole("button", { name: /^Options/ }).click();
  await page.getByLabel("Write it in JavaScript").click();
  await expect(code(page)).toHaveValue(/w => /);
  await code(page).fill("function third(w) {\n  return w.length % 3 == 0;\n}");
  await expect(ui.counts).toContainText("tests");
  await expect(async () => {
    await ui.button("Last").click({ force: true });
    await expect(ui.states).toHaveCount(3, { timeout: 1000 });
  }).toPass();
  await ui.button("Back to an expression").click();
  await expect(ui.expression).toHaveValue("a*b");
});

test("a Mealy machine, binders and the answer P all work", async ({ page }) => {
  await page.goto(
    `./#${link("() => { let n = 0; return x => (n += x == 1) % 3; }", "kind=mealy&alphabet=0%201")}`,
  );
  await expectLearned(page, 3);
  const twice = 'w => w.join("") == "<11>" || ("<11>".startsWith(w.join("")) && "P")';
  await page.goto(`./#${link(twice, "depth=1&dead=1")}`);
  await expectLearned(page, 7);
  await expect(parts(page).table).toContainText("P");
});

test("a language that is not regular can be watched up to a hypothesis", async ({ page }) => {
  const balanced = 'w => { console.log(w); return 2 * w.filter(x => x == "0").length == w.length; }';
  await page.goto(`./#${link(balanced)}`);
  const ui = parts(page);
  await expect(page.getByText("If the language is not regular")).toBeVisible();
  await ui.button("Show the first steps").click();
  await expect(page.getByText(/This run stops at hypothesis \d, before it is tested/)).toBeVisible();
  await expect(page).toHaveURL(/until=\d/);
});

test("a run that was cut short can be learned on", async ({ page }) => {
  const ui = await open(page, link(EVEN, "alphabet=0%201&until=1"));
  await expect(page.getByText("This run stops at hypothesis 1")).toBeVisible();
  await ui.button("Learn on").click();
  await expect(page.getByText("This run stops at hypothesis 1")).toBeHidden();
  await ui.button("Last").click();
  await expectLearned(page, 4);
});

test("Try a word asks the function itself", async ({ page }) => {
  const ui = await open(
    page,
    link('w => w.join("") == "0110100110010110"', "alphabet=0%201&tests=wp&tab=word"),
  );
  await page.getByRole("textbox", { name: "Word" }).fill("0110100110010110");
  await expect(page.getByRole("tabpanel")).toContainText("The function says that it is in the language");
  await expect(page.getByRole("tabpanel")).toContainText("rejects it");
  await expect(ui.tab("Versus")).toHaveCount(0);
});

for (const [name, text, message, marked] of [
  ["a slip of syntax", "w => {\n  let x = ;\n}", /^Line 2: SyntaxError/, ";"],
  [
    "an unknown name",
    "const a = 1;\n\nw => size(w) > a",
    /^Line 3: ReferenceError.*The word was \[\]/,
    "size",
  ],
  ["a forgotten return", "w => { w.length > 0 }", /returned nothing/],
  ["a text for a truth value", 'w => "0"', /returned the text "0"/],
  ["an endless loop", "w => { try { for (;;); } catch { return true; } }", /10 million steps/],
  ["an endless loop before the function", "for (;;);\nw => true", /10 million steps/],
  ["an endless built-in", "w => Array.prototype.includes.call({ length: 2 ** 50 }, 1)", /has not returned/],
  ["a flood of memory", "w => { const all = []; for (;;) all.push(new Uint8Array(1e6)); }", /64 MB/],
  ["endless recursion", "function f(w) { return f(w) + 1; }", /stack/],
  ["answers at random", "w => Math.random() < 0.5", /not deterministic/],
]) {
  test(`${name} is an error that harms nothing`, async ({ page }) => {
    await page.goto(`./#${link(text)}`);
    const ui = parts(page);
    await expect(ui.alert).toHaveText(message, { timeout: 60_000 });
    await expect(code(page)).toHaveValue(text);
    if (marked) await expect(page.locator(".field mark")).toHaveText(marked);
    await code(page).fill(EVEN);
    await expect(ui.alert).toHaveCount(0);
    await expect(ui.table).toBeVisible();
  });
}

test("the code has no page, network, storage or clock, and its randomness is seeded", async ({ page }) => {
  const outside =
    "document window self fetch XMLHttpRequest WebSocket importScripts postMessage indexedDB caches";
  const probe = `w => { const world = w.constructor.constructor("return this")();
    throw new Error(["JSON", ..."${outside} localStorage Date performance crypto setTimeout std os".split(" ")]
      .filter(name => name in world) + " " + Math.random()); }`;
  const messages = [];
  for (const seed of [1, 2, 1]) {
    await page.goto("about:blank");
    await page.goto(`./#seed=${seed}&${link(probe)}`);
    await expect(parts(page).alert).toContainText(/Error: JSON 0\.\d+/);
    messages.push(await parts(page).alert.textContent());
  }
  expect(messages[2]).toBe(messages[0]);
  expect(messages[1]).not.toBe(messages[0]);
});

for (const [place, file] of ["index.html", "nlstar.html"].entries()) {
  test(`it works as an embed of ${file}, under the documented policy`, async ({ page, serve }) => {
    const manual = await readFile(join(repository, "docs/hosting.md"), "utf8");
    const policy = manual.match(/(?<=^Content-Security-Policy: ).*/gm)[place];
    const site = await serve({ headers: { "content-security-policy": policy } });
    const sandbox = file === "nlstar.html" ? 'sandbox="allow-scripts"' : "";
    await page.goto(`${await serve()}licenses.txt`);
    await page.setContent(
      `<iframe ${sandbox} width="1100" height="650" src="${site}${file}#embed=1&${link(EVEN)}">`,
    );
    await expectLearned(page.frameLocator("iframe"), 4);
  });
}

test("each function of the gallery is learned", async ({ page }) => {
  const ui = await open(page, PAPER);
  for (const [title, states] of [
    ["A language in JavaScript", 4],
    ["JSON’s numbers", 10],
    ["A Mealy machine in JavaScript", 2],
  ]) {
    await ui.button("Examples").click();
    await page.getByRole("button", { name: title }).click();
    await expect(async () => {
      await ui.button("Last").click({ force: true });
      await expect(ui.status).toContainText(`more than ${states + 2} states`, { timeout: 1000 });
    }).toPass();
  }
});
