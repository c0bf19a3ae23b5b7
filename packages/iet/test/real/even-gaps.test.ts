import { expect, test } from "vitest";
import { evenOutGaps } from "../../src/real/even-gaps.js";

/** The gap to the left of each piece but the first, in one row. */
const gapsIn = (pieces, key) => {
  const row = pieces.toSorted((a, b) => Number(a[key] - b[key]));
  return new Map(row.slice(1).map((piece, rank) => [piece, piece[key] - row[rank][key] - row[rank].length]));
};

test("gaps that differ by rounding become equal, and no piece grows or loses more than twice the slack", () => {
  const pieces = [
    { start: 0n, length: 900n, target: 3002n },
    { start: 1000n, length: 901n, target: 1999n },
    { start: 2001n, length: 899n, target: 1001n },
    { start: 3000n, length: 900n, target: 0n },
  ];
  const before = pieces.map(({ length }) => length);
  evenOutGaps(pieces, 10n);
  const [top, bottom] = [gapsIn(pieces, "start"), gapsIn(pieces, "target")];
  for (const piece of pieces.slice(1, 3)) expect(top.get(piece)).toBe(bottom.get(piece));
  expect(pieces.every(({ length }, i) => length <= before[i] && length >= before[i] - 20n)).toBe(true);
});
