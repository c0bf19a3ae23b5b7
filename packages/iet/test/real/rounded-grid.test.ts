import { bitLength } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import { expect, test } from "vitest";
import { RealIntervalExchange } from "../../src/real/index.js";
import { readRealPieces } from "../../src/real/input.js";
import { RealCore } from "../../src/real/real-core.js";
import { marginFor, RoundedGrid, resolutionOf } from "../../src/real/rounded-grid.js";
import { arnouxYoccoz, stepReals, TRIBONACCI } from "./slow.js";

const mapOf = ({ size, pieces }) => new RealCore(readRealPieces(size, pieces), false).map;
const exchange = RealIntervalExchange.fromPermutation([1, "sqrt(2)", "sqrt(3)"], [2, 1, 0]);
const map = mapOf(exchange);
const REACH = 200n;
const MARGIN = marginFor(map.shifts, REACH);

/**
 * Starts whose last step within the reach begins 2^-bits x (1/2, 2, 8, ...) to either side of a piece's
 * start.
 */
function* nearMisses(bits) {
  const inverse = exchange.invert();
  for (const { start } of exchange.pieces.slice(1)) {
    for (let shift = -1; shift <= bitLength(MARGIN) + 1; shift += 2) {
      for (const sign of "+-") {
        const late = start.add(Real.parse(`${sign}1/2^${bits - shift}`));
        yield stepReals(inverse, late, REACH - 1n).value;
      }
    }
  }
}

/**
 * How many of those orbits the grid follows to the reach, and on how many it visits a wrong piece before it
 * exits.
 */
function tryGrid(margin, bits) {
  const grid = new RoundedGrid(map, REACH, margin, bits);
  const tally = { whole: 0, wrong: 0 };
  for (const x of nearMisses(bits)) {
    const { kind, steps } = grid.exchange.follow(grid.place(x));
    const made = kind === "exit" && steps < REACH ? steps : REACH;
    if (made === REACH) tally.whole++;
    if (`${grid.exchange.visits(grid.place(x), made)}` !== `${stepReals(exchange, x, made).visits}`)
      tally.wrong++;
  }
  return tally;
}

const LEAST_BITS = resolutionOf(map) + bitLength(MARGIN) + 2;

test.each([LEAST_BITS, LEAST_BITS + 10, 60])(
  "with the proven margin, a grid of %i bits is never wrong",
  (bits) => {
    const { whole, wrong } = tryGrid(MARGIN, bits);
    expect(wrong).toBe(0);
    if (bits > LEAST_BITS) expect(whole).toBeGreaterThan(0);
  },
);

test("with a margin that allows for no drift, it goes wrong however many bits it has", () => {
  for (const bits of [30, 200]) expect(tryGrid(marginFor(map.shifts, 0n), bits).wrong).toBeGreaterThan(0);
});

test("just above the precision that the norm gives, an orbit stays clear of the margins, and at half of it not", () => {
  // With x = (1 + t)/7, seven times the distance of an iterate from an end has integer coordinates whose
  // sizes sum to at most `height`.
  const map = mapOf(arnouxYoccoz());
  const [reach, x] = [10n ** 20n, TRIBONACCI.add(1).divide(7)];
  const margin = marginFor(map.shifts, reach);
  const height = 7n * (margin / 2n + 8n);
  const { degree, conjugateBits } = map.shifts.space;
  const bound = bitLength(2n * margin * 7n) + (degree - 1) * (bitLength(height) + conjugateBits);
  const survives = (bits) => {
    const grid = new RoundedGrid(map, reach, margin, bits);
    return grid.exchange.iterate(grid.place(x), reach) !== undefined;
  };
  expect([survives(bound), survives(Math.floor(bound / 2))]).toEqual([true, false]);
});
