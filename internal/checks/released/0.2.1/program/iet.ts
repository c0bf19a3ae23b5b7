import {
  type Band,
  type ExchangeJSON,
  type ExchangeOptions,
  IntervalExchange,
  type IntervalInput,
  type InvolutionRows,
  LinearInvolution,
  type Orbit,
  PartialIntervalExchange,
  type PermutationOptions,
  type RauzyInterval,
  type RauzyStep,
  type RauzyStepOptions,
  type RauzySteps,
  rauzySteps,
  type WeightedPathBundle,
} from "@mirror-maze/iet";
import { cancel, failure, stored } from "./support/values.js";

const far = 10n ** 40n;
const unindexed: ExchangeOptions = { maxIndexBytes: 0, onProgress: undefined };
const flipping: PermutationOptions = { flipped: [1], maxIndexBytes: 2 ** 20 };
const reversal = IntervalExchange.fromPermutation([1, 4, 2], [0, 1, 2], flipping);
const round = IntervalExchange.fromRows("a b", "a b", [2, 5], flipping).compose(reversal);
const wide = IntervalExchange.fromPermutation(
  [far, 3n ** 83n, 7n ** 47n, 5n ** 57n],
  [3, 2, 1, 0],
).withWeights([1, -2, 3, 0]);

const json: ExchangeJSON<1 | 2> = JSON.parse(stored("flipped-exchange.json"));
const flipped = IntervalExchange.fromJSON(json);
const gapped = PartialIntervalExchange.fromJSON(stored("flipped-partial-exchange.json"));
const rewritten: ExchangeJSON<2>[] = [flipped.toJSON<2>(), gapped.toJSON<2>()];
const columns = PartialIntervalExchange.fromColumns(9, {
  starts: [0, 5],
  lengths: [4, 3],
  targets: [5, 1],
  flipped: new Int32Array([0]),
});
const turned = PartialIntervalExchange.fromPieces(6, [{ start: 0, length: 3, target: 3, flipped: true }]);

function take<T>(items: Iterator<T>, most: number): T[] {
  const taken: T[] = [];
  for (let item = items.next(); !item.done && taken.length < most; item = items.next())
    taken.push(item.value);
  return taken;
}

/** A band may be named by any of the intervals that it passes through, so its start is only put to the test. */
function bandsOf(exchange: IntervalExchange): unknown[] {
  const bands: Band[] = exchange.bands();
  return bands
    .map(({ start, width, length, weight }) => [length, width, weight, exchange.period(start) === length])
    .sort();
}

const windows: IntervalInput[] = [
  { start: 30, length: 4n },
  { start: 2n, length: 9 },
];
const bundles: WeightedPathBundle[] = gapped.paths({ weight: true });

const oneAtATime: RauzyStepOptions = { divide: false };
const induction: RauzySteps = rauzySteps(IntervalExchange.fromPermutation([40, 3, 11, 5], [3, 2, 1, 0]));
const steps: RauzyStep[] = [induction.next().value, induction.next().value];
const { top, bottom } = induction.rows();
const kinds: Record<RauzyStep["kind"], number> = { top: 0, bottom: 1, tie: 2, cycle: 3 };
const describeStep = ({ kind, winner, losers, rounds, length, returnTime, size }: RauzyStep) => [
  [kinds[kind], winner, losers],
  [rounds, length, returnTime, size],
];
const describeInterval = ({ label, start, length, target, flipped, returnTime, weight }: RauzyInterval) => [
  [label, flipped],
  [start, length, target, returnTime, weight],
];

const rows: InvolutionRows = {
  top: new Int32Array([0, 1, 0, 2]),
  bottom: [3, 2, 1, 3, 4],
  lengths: [far + 1n, 3n ** 80n, 7n ** 45n, far - 4n, 10],
  weights: [1, -2, 3, 5, 0],
};
const involution: LinearInvolution = LinearInvolution.fromRows(rows, unindexed).withOptions({});
const orbit: Orbit = involution.follow(12345);
const reached: bigint | undefined = involution.iterate(12345, orbit.steps / 3n);

const work: number[] = [wide.inductionSteps(5), involution.inductionSteps(12345)];
const held: number[] = [wide.bytesHeld, involution.bytesHeld];
const before = wide.iterate(5, far);
wide.dropIndex();
involution.dropIndex();

export default {
  flips: [0, 1, 2, 3, 4, 5, 6].map((x) => round.iterate(x, -2)),
  pieces: [flipped, gapped, columns, turned, flipped.invert(), round.simplify()].map(({ pieces }) => pieces),
  marks: [flipped.pieces[0].flipped, json.pieces[0].flipped, turned.paths()[0].flipped],
  rewritten,
  unflippedVersion: wide.toJSON().version,
  flipped: {
    iterates: [flipped.apply(0), flipped.iterate(5, far), flipped.iterate(5, -far), flipped.period(5)],
    sums: [flipped.weightSum(5, far), flipped.visits(5, far)],
    cycles: flipped.cycles(),
  },
  gapped: {
    orbits: [0, 1, 20, 33, 35, 39].map((x) => gapped.follow(x)),
    bundles: bundles.map(({ start, end, count, steps, weight, flipped }) => [
      [start, end, count],
      [steps, weight, flipped ?? false],
    ]),
    returns: gapped.firstReturn(windows).simplify().pieces,
    cycles: gapped.cycles(),
  },
  bands: [wide, IntervalExchange.fromPermutation([6, 10, 4, 14], [3, 2, 1, 0])].map(bandsOf),
  itineraries: [
    take(wide.itinerary(5), 12),
    take(wide.itinerary(5, far), 12),
    take(flipped.itinerary(5, 10n ** 20n), 12),
    take(gapped.itinerary(0), 50),
  ],
  surfaces: [wide, IntervalExchange.fromPermutation([1, 2, 3, 4, 5], [1, 0, 4, 3, 2])].map((exchange) => [
    exchange.isIrreducible(),
    exchange.stratum(),
    exchange.genus(),
  ]),
  steps: [...steps, ...induction].map(describeStep),
  singleSteps: [...rauzySteps(IntervalExchange.fromPermutation([8, 3], [1, 0]), oneAtATime)].map(
    describeStep,
  ),
  rows: [top, bottom].map((row) => row.map(describeInterval)),
  involution: [
    involution.size,
    orbit,
    reached,
    involution.stepsBetween(12345, reached ?? 0),
    involution.weightSum(12345, orbit.steps / 3n),
    involution.totalVisits([{ from: 12345, steps: orbit.steps }]),
  ],
  measured: [...work, ...held].map((count) => count > 0),
  anyIndex: [before, wide.iterate(5, far), wide.withOptions(unindexed).iterate(5, far)],
  failures: [
    () => flipped.stratum(),
    () => wide.withOptions({ maxIndexBytes: -1 }),
    () => wide.withOptions(JSON.parse('{ "maxIndexByte": 1 }')),
    () => IntervalExchange.fromPermutation([1, 2], [1, 0], { flipped: [2] }),
    () => IntervalExchange.fromJSON(JSON.stringify({ ...json, version: 99 })),
    () => gapped.firstReturn([...windows, ...windows]),
    () => LinearInvolution.fromRows({ top: [0, 0], bottom: [1], lengths: [1, 5] }),
    () => involution.follow(-1),
    () =>
      IntervalExchange.fromPermutation([2n ** 9999n, 3n ** 6308n], [1, 0], { onProgress: cancel }).cycles(),
  ].map(failure),
};
