import { test } from "../tests/browser/support/fixtures";
import { firstDownloads } from "../tests/browser/support/site";
import { atMost, figure, table } from "./support/report";

const kilobytes = (bytes) => `${figure(bytes / 1000)} kB`;

test("Bytes: what a first visit downloads, gzipped", async ({ page, baseURL }) => {
  const { toTable, toDrawing, sizes } = await firstDownloads(page, baseURL);
  const kinds = new Map();
  for (const [file, bytes] of sizes) {
    const kind = file.replace(/-\w+(?=\.)/, "-*");
    kinds.set(kind, (kinds.get(kind) ?? 0) + bytes);
  }
  table(
    [...kinds].sort(([, a], [, b]) => b - a).map(([files, bytes]) => ({ files, gzipped: kilobytes(bytes) })),
  );
  atMost("before the first table", toTable, 500_000, kilobytes);
  atMost("to the first drawing", toDrawing, 1_000_000, kilobytes);
});
