import fc from "fast-check";
import { expect, it } from "vitest";
import { LinearInvolution } from "../../src/index.js";
import { below, draws, SEEDED, wideLength } from "../slow.js";
import { exchangeOf, involutions, unfolded } from "./rows.js";

/** Enough labels and bits that the first batch leaves the orbit some returns to make. */
const crowded = involutions(wideLength(20), 160, 100);

/** Rows with the same bands, whose gaps are only a few values wide. */
function withNarrowGaps(rows) {
  const all = [...rows.top, ...rows.bottom];
  const lengths = rows.lengths.map((length, label) =>
    all.indexOf(label) === all.lastIndexOf(label) ? 1n + (length % 3n) : length,
  );
  const [top, bottom] = [rows.top, rows.bottom].map((row) => row.reduce((sum, l) => sum + lengths[l], 0n));
  const lack = top < bottom ? bottom - top : top - bottom;
  const padding = [lengths.length, lengths.length, lengths.length + 1];
  const [shorter, longer] = top < bottom ? ["top", "bottom"] : ["bottom", "top"];
  return {
    [shorter]: [...rows[shorter], ...padding],
    [longer]: [lengths.length + 2, ...rows[longer]],
    lengths: [...lengths, lack / 2n + 1n, 1n + (lack % 2n), 3n],
    weights: [...rows.weights, 1n, 0n, 0n],
  };
}

function counted(rows) {
  const heard = { steps: 0 };
  return {
    heard,
    involution: LinearInvolution.fromRows(rows, { onProgress: (steps) => (heard.steps += steps) }),
  };
}

it("finds an exit before the induction would, and answers all else as if it had not", () => {
  let shortcuts = 0;
  fc.assert(
    fc.property(crowded.map(withNarrowGaps), draws, draws, fc.nat(3), (rows, a, b, next) => {
      const flat = unfolded(rows);
      const exchange = exchangeOf(flat);
      const { involution, heard } = counted(rows);
      const [x, y] = [below(flat.size, a), below(flat.size, b)];
      const orbit = exchange.follow(x);
      expect(involution.follow(x)).toEqual(orbit);
      const spent = heard.steps;
      const whole = [{ from: x, steps: orbit.steps }];
      expect(involution.totalVisits(whole)).toEqual(flat.byLabel(exchange.visits(x, orbit.steps)));
      expect(heard.steps).toBe(spent);

      const k = below(orbit.steps + 1n, b);
      const question = [
        (each) => each.iterate(x, k),
        (each) => each.weightSum(x, k),
        (each) => each.stepsBetween(x, exchange.iterate(x, k)),
        (each) => each.follow(y),
      ][next];
      expect(question(involution)).toEqual(question(exchange));
      expect(involution.follow(x)).toEqual(orbit);
      const needed = involution.inductionSteps(x);
      expect(needed).toBe(LinearInvolution.fromRows(rows).inductionSteps(x));
      if (spent < needed) shortcuts++;
    }),
    { ...SEEDED, numRuns: 100 },
  );
  expect(shortcuts).toBeGreaterThan(20);
}, 60_000);

it("survives a report that throws while the paused walk is finished", () => {
  let interrupted = 0;
  fc.assert(
    fc.property(crowded.map(withNarrowGaps), draws, (rows, a) => {
      const exchange = exchangeOf(unfolded(rows));
      const involution = LinearInvolution.fromRows(rows);
      const x = below(involution.size, a);
      const k = involution.follow(x).steps / 2n;
      const onProgress = (steps) => {
        if (steps > 0) throw new RangeError("stop");
      };
      try {
        involution.withOptions({ onProgress }).iterate(x, k);
      } catch {
        interrupted++;
      }
      expect(involution.iterate(x, k)).toBe(exchange.iterate(x, k));
      expect(involution.follow(x)).toEqual(exchange.follow(x));
    }),
    { ...SEEDED, numRuns: 20 },
  );
  expect(interrupted).toBeGreaterThan(0);
}, 60_000);

it("keeps to the induction where each length fits a double but the ring does not", () => {
  fc.assert(
    fc.property(crowded.map(withNarrowGaps), draws, (rows, a) => {
      // Label 1 is never sampled, so the guess does not see how long it is.
      const moved = (row) => [1, ...row.map((label) => (label > 0 ? label + 1 : 0))];
      const wide = {
        top: moved(rows.top),
        bottom: moved(rows.bottom),
        lengths: rows.lengths.toSpliced(1, 0, 2n ** 53n - 1n),
        weights: rows.weights.toSpliced(1, 0, 0n),
      };
      const flat = unfolded(wide);
      const x = 2n ** 53n + below(flat.size - 2n ** 54n, a);
      expect(LinearInvolution.fromRows(wide).follow(x)).toEqual(exchangeOf(flat).follow(x));
    }),
    { ...SEEDED, numRuns: 20 },
  );
}, 60_000);
