import { expect, test } from "vitest";
import { BOLD_WIDTH, FONT, textWidth, wrap } from "../../src/draw/text.js";

// Advances in ems, from the font files of DejaVu Sans and its bold face.
test.each([
  ["8", 0.636, 0.696],
  ["r", 0.411, 0.493],
  ["f", 0.352, 0.435],
  ["d", 0.635, 0.716],
  ["O", 0.787, 0.85],
  ["W", 0.989, 1.103],
  ["+", 0.838, 0.838],
  ["—", 1, 1],
  ["Щ", 1.094, 1.326],
])("a line of %s fits in a wide font, plain or bold", (letter, plain, bold) => {
  const [{ length }] = wrap(letter.repeat(500), 584);
  expect(length * plain * FONT["font-size"]).toBeLessThan(584);
  expect(length * bold * FONT["font-size"]).toBeLessThan(585 * BOLD_WIDTH);
  expect(length * plain * FONT["font-size"]).toBeGreaterThan(0.7 * 584);
});

test("an accent adds no width", () => {
  expect(textWidth("éñ")).toBe(textWidth("en"));
});
