import { medianTimes, randomBits, runSuites } from "@mirror-maze/bench";
import { IntervalExchange, PartialIntervalExchange } from "../dist/index.js";

/** Lengths and an order, with a range under 2^bits. */
function randomPermutation(intervals, bits, seed = 1) {
  const random = randomBits(seed);
  const lengths = Array.from(
    { length: intervals },
    () => 2n + random(bits - Math.ceil(Math.log2(intervals))),
  );
  const keys = lengths.map(() => random(64));
  return [lengths, [...keys.keys()].sort((a, b) => (keys[a] < keys[b] ? -1 : 1))];
}

/** Building the exchange and finding its cycles. */
function* cycles() {
  for (const [intervals, bits] of [
    [100, 52],
    [1000, 52],
    [10_000, 52],
    [100, 512],
    [1000, 512],
    [4, 8192],
    [100, 8192],
  ]) {
    const given = randomPermutation(intervals, bits);
    let steps = 0;
    IntervalExchange.fromPermutation(...given, { onProgress: (more) => (steps += more) }).cycles();
    const { ms } = medianTimes({ ms: () => IntervalExchange.fromPermutation(...given).cycles() });
    yield { intervals, bits, steps, ms, "ns a step": (1e6 * ms) / steps };
  }
}

/** One induction, the first `iterate`, which builds the index too, and each later one. */
function* iterates() {
  const queries = 50;
  for (const [intervals, bits] of [
    [10, 52],
    [100, 52],
    [1000, 52],
    [100_000, 52],
    [100, 512],
    [1000, 512],
  ]) {
    const given = randomPermutation(intervals, bits);
    const exchange = IntervalExchange.fromPermutation(...given);
    const random = randomBits(2);
    const questions = Array.from({ length: queries }, () => [random(bits) % exchange.size, random(bits)]);
    const times = medianTimes({
      induction: () => IntervalExchange.fromPermutation(...given).cycles(),
      first: () => IntervalExchange.fromPermutation(...given).iterate(...questions[0]),
      later: () => questions.map((question) => exchange.iterate(...question)),
    });
    const later = times.later / queries;
    yield {
      intervals,
      bits,
      "induction ms": times.induction,
      "first ms": times.first,
      "later ms": later,
      "later / induction": later / times.induction,
    };
  }
}

/** The size and pieces of a random exchange whose pieces lack their first value, as at a maze's corners. */
function randomPartial(intervals, bits, seed) {
  const random = randomBits(seed);
  const { size, pieces } = IntervalExchange.fromPermutation(...randomPermutation(intervals, bits, seed));
  const trim = ({ start, length, target }) => ({
    start: start + 1n,
    length: length - 1n,
    target: target + 1n,
    weight: random(bits),
  });
  return [size, pieces.map(trim)];
}

/** Calls so short that fixed costs matter. Each runs on many inputs, so that no branch can be learnt by heart. */
function* small() {
  const seeds = Array.from({ length: 500 }, (_, i) => i + 1);
  const permutations = seeds.map((seed) => randomPermutation(10, 52, seed));
  const partials = seeds.map((seed) => randomPartial(100, 20, seed));
  const exchange = PartialIntervalExchange.fromPieces(...randomPartial(10, 36, 1));
  const x = exchange.size / 3n;
  const random = randomBits(2);
  const counts = seeds.map(() => random(36) % exchange.follow(x).steps);
  const values = counts.map((k) => exchange.iterate(x, k));
  const times = medianTimes({
    "cycles(), 10 intervals of 52 bits": () =>
      permutations.map((given) => IntervalExchange.fromPermutation(...given).cycles()),
    "build and follow, 100 pieces of 20 bits": () =>
      partials.map(([size, pieces]) => PartialIntervalExchange.fromPieces(size, pieces).follow(size / 3n)),
    "later stepsBetween, 10 pieces of 36 bits": () => values.map((y) => exchange.stepsBetween(x, y)),
    "later weightSum, 10 pieces of 36 bits": () => counts.map((k) => exchange.weightSum(x, k)),
  });
  for (const [call, ms] of Object.entries(times)) yield { call, microseconds: (1000 * ms) / seeds.length };
}

runSuites({ cycles, iterates, small });
