import { expect, it } from "vitest";
import { ExchangeError, IntervalExchange, PartialIntervalExchange } from "../src/index.js";

const piece = { start: 0, length: 2, target: 0, weight: 1, flipped: true };
const options = { onProgress() {}, maxIndexBytes: 1000 };
const total = IntervalExchange.fromPermutation([1, 2], [1, 0]);
const partial = PartialIntervalExchange.fromPieces(3, [piece]);

const shared = (exchange) =>
  Object.entries({
    apply: [0],
    iterate: [0, 1],
    stepsBetween: [0, 1],
    visits: [0, 1],
    totalVisits: [[{ from: 0, steps: 1 }]],
    weightSum: [0, 1],
    itinerary: [0, 1],
    inductionSteps: [0],
    withWeights: [exchange.pieces.map(() => 1)],
    withOptions: [options],
    firstReturn: [[{ start: 0, length: 1 }]],
    equals: [{ size: 3n, pieces: [piece] }],
  }).map(([name, given]) => [exchange, name, given]);

const CALLS = [
  [IntervalExchange, "fromPermutation", [[1, 2], [1, 0], { ...options, flipped: [0] }]],
  [IntervalExchange, "fromRows", ["a b", ["b", "a"], { a: 1, b: 2 }, options]],
  [IntervalExchange, "fromPieces", [2, [piece], options]],
  [IntervalExchange, "fromJSON", [total.toJSON(), options]],
  [
    PartialIntervalExchange,
    "fromColumns",
    [3, { starts: [0], lengths: [2], targets: [1], weights: [1], flipped: [0] }, options],
  ],
  [total, "period", [0]],
  [total, "compose", [total]],
  [total, "firstReturn", [0, 2]],
  [partial, "follow", [0]],
  [partial, "paths", [{ weight: true }]],
  ...shared(total),
  ...shared(partial),
];

const JUNK = [
  undefined,
  null,
  true,
  -1,
  0.5,
  2n ** 70n,
  "1",
  Symbol("s"),
  () => {},
  {},
  Object.create(null),
  { length: -1 },
  [],
  [null],
  Array(2),
  new DataView(new ArrayBuffer(8)),
  Float64Array.of(0.5),
  BigInt64Array.of(1n),
];

/** Copies of a value with junk in place of it, or of any one part of it. */
function* spoilt(value) {
  yield* JUNK;
  if (value?.constructor !== Array && value?.constructor !== Object) return;
  for (const key of Object.keys(value)) {
    for (const part of spoilt(value[key]))
      yield Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: part });
  }
}

it("throws nothing but an ExchangeError, whatever part of a call is junk", () => {
  const raw = [];
  let refused = 0;
  for (const [target, name, given] of CALLS) {
    target[name](...given);
    for (const spoiled of [...spoilt(given)].slice(JUNK.length)) {
      try {
        const result = target[name](...spoiled);
        result?.cycles?.();
      } catch (error) {
        if (error instanceof ExchangeError) refused++;
        else raw.push(`${name}: ${error}`);
      }
    }
  }
  expect([...new Set(raw)]).toEqual([]);
  expect(refused).toBeGreaterThan(1000);
});
