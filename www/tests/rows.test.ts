import { expect, test } from "vitest";
import { RowGeometry } from "../src/ui/rows";

const [SIZE, ROOM] = [26, 400];

test.each([100, 10_000, 20_000_000])("any of %i rows can be scrolled to, and stands in view", (total) => {
  const list = new RowGeometry(total, SIZE, ROOM);
  expect(list.extent).toBeLessThanOrEqual(8_000_000);
  for (const row of [0, 1, 37, total / 2, total - 2, total - 1])
    for (const from of [0, list.extent - ROOM])
      for (const centre of [false, true]) {
        const scroll = list.scrollTo(row, from, { centre });
        const { first, count } = list.window(scroll);
        expect(row >= first && row < first + count).toBe(true);
        const top = list.offset(row, scroll) - scroll;
        expect(top).toBeGreaterThan(-1);
        expect(top + SIZE).toBeLessThan(ROOM + 1);
      }
});

test("a row in view is left where it is, unless it has to keep clear of the edge", () => {
  const list = new RowGeometry(1000, SIZE, ROOM);
  expect(list.scrollTo(11, 10 * SIZE, { centre: true })).toBe(10 * SIZE);
  expect(list.scrollTo(11, 10 * SIZE, { spare: 3 })).toBe(8 * SIZE);
});
