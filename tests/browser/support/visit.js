// Opens the last step of the paper's example on the site at the given address.
// Prints the states, and the membership and equivalence queries, that the page then shows.
import { chromium, expect } from "@playwright/test";

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
try {
  const page = await browser.newPage();
  await page.goto(`${process.argv[2]}#e=ab<n.n*>&step=last&dead=1`);
  const states = page.getByRole("figure", { name: "Hypothesis" }).locator(".state");
  await expect(states.first()).toBeVisible({ timeout: 60_000 });
  const counts = await page.locator(".counts").innerText();
  console.log([await states.count(), ...counts.match(/\d+/g)].join(" "));
} finally {
  await browser.close();
}
