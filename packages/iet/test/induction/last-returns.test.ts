import fc from "fast-check";
import { expect, it } from "vitest";
import { LinearInvolution, PartialIntervalExchange } from "../../src/index.js";
import { exchangeOf, involutions, unfolded } from "../involution/rows.js";
import { below, draws, flipping, SEEDED, stepThrough, wideLength } from "../slow.js";

/** Enough labels and bits that the first batch leaves the orbit some returns to make. */
const crowded = involutions(wideLength(20), 160, 100);

/** Rows with the same pairs, whose gaps are only a few values wide. */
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
  let earlyExits = 0;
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
      if (spent < needed) earlyExits++;
    }),
    { ...SEEDED, numRuns: 100 },
  );
  expect(earlyExits).toBeGreaterThan(20);
}, 60_000);

/** Exchanges of hundreds of short pieces, most of which lack their first value, and some of which are missing. */
const leaky = fc
  .array(fc.noBias(fc.record({ length: fc.bigInt(2n, 2000n), place: fc.nat(), fate: fc.nat(199) })), {
    minLength: 400,
    maxLength: 500,
  })
  .map((entries) => {
    const pieces = entries.map(({ length }) => ({ start: 0n, length, target: 0n, weight: length - 900n }));
    const shuffled = [...entries.keys()].sort((a, b) => entries[a].place - entries[b].place);
    let [size, end] = [0n, 0n];
    for (const [rank, piece] of pieces.entries()) {
      [piece.start, pieces[shuffled[rank]].target] = [size, end];
      [size, end] = [size + piece.length, end + pieces[shuffled[rank]].length];
    }
    const trimmed = pieces.map((p, i) =>
      entries[i].fate < 20 ? p : { ...p, start: p.start + 1n, target: p.target + 1n, length: p.length - 1n },
    );
    return { size, pieces: trimmed.filter((_, i) => entries[i].fate !== 0) };
  });

it.each([
  ["an exchange", leaky],
  ["an exchange with flips", flipping(leaky)],
])("finds the exits of %s early, as stepping does", { timeout: 60_000 }, (_, exchanges) => {
  let earlyExits = 0;
  fc.assert(
    fc.property(exchanges, draws, draws, ({ size, pieces }, a, b) => {
      let heard = 0;
      const exchange = PartialIntervalExchange.fromPieces(size, pieces, { onProgress: (n) => (heard += n) });
      const x = below(size, a);
      const { visits, ...orbit } = stepThrough(pieces, x);
      expect([exchange.follow(x), exchange.visits(x, orbit.steps)]).toEqual([orbit, visits]);
      const spent = heard;
      const part = stepThrough(pieces, x, below(orbit.steps + 1n, b));
      expect(exchange.iterate(x, part.steps)).toBe(part.value);
      expect(exchange.follow(x)).toEqual(orbit);
      if (spent < exchange.inductionSteps(x)) earlyExits++;
    }),
    { ...SEEDED, numRuns: 20 },
  );
  expect(earlyExits).toBeGreaterThan(5);
});

it("survives a report that throws while the walk is finished in order", () => {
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
