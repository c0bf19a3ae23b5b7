import { expect, test } from "vitest";
import { Registers } from "../../src/tracing/registers.js";

const EDGES = [0n, 51n, 52n, 53n, 103n, 104n, 105n, 200n].flatMap((bits) =>
  [-2n, -1n, 0n, 1n].flatMap((offset) => [2n ** bits + offset, -(2n ** bits) - offset]),
);

test("registers agree with bigints on both sides of every boundary, as values move across it", () => {
  const registers = new Registers(0);
  for (const x of EDGES) {
    for (const y of EDGES) {
      const [a, b, sum, difference] = EDGES.slice(0, 4).map(() => registers.create());
      registers.set(a, x);
      registers.set(b, y);
      registers.add(sum, a, b);
      registers.subtract(difference, a, b);
      const found = [
        registers.get(sum),
        registers.get(difference),
        registers.isLess(a, b),
        registers.isZero(difference),
      ];
      registers.add(sum, sum, difference);
      registers.halve(sum);
      registers.subtract(a, a, sum);
      expect([...found, registers.get(sum), registers.isZero(a)]).toEqual([
        x + y,
        x - y,
        x < y,
        x === y,
        x,
        true,
      ]);
    }
  }
});

test("a search tells apart values that round to one double", () => {
  const rising = EDGES.toSorted((a, b) => (a < b ? -1 : 1));
  const registers = new Registers(rising.length);
  for (const [i, value] of rising.entries()) registers.set(i, value);
  for (const mark of [...EDGES, -(2n ** 2000n), 2n ** 2000n]) {
    expect([...rising.keys()].map(registers.exceeding(mark))).toEqual(rising.map((value) => value > mark));
  }
});
