import { Real } from "@mirror-maze/maze/real";
import { expect, test } from "vitest";
import { NumberWriter } from "../../src/readable/numbers.js";

test.each([
  ["-7/2", "-7/2", 0],
  ["10^20", "100000000000000000000", 0],
  ["10^30", `about 1e+30, exactly ${10n ** 30n}`, 0],
  ["1000001/3000000", "about 0.3333336667, exactly 1000001/3000000", 0],
  ["sqrt(2)", "about 1.414213562, exactly sqrt(2)", 0],
  ["1200 + 10^-60", "about 1200", 1],
  ["10^100 * 3/2", "about 1.5e+100", 1],
])("%s is shown as %s", (number, text, notes) => {
  const numbers = new NumberWriter(undefined);
  expect([numbers.one(Real.parse(number)), numbers.notes.length]).toEqual([text, notes]);
});

test("a value that the library rounded is never shown as exact", () => {
  const numbers = new NumberWriter(undefined, true);
  expect([numbers.one(Real.parse("1/2")), numbers.notes]).toEqual([
    "about 0.5",
    [expect.stringContaining("--max-digits")],
  ]);
});
