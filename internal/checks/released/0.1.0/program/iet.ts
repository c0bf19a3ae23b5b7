import {
  type CycleClass,
  ExchangeError,
  type ExchangeErrorCode,
  type ExchangeJSON,
  type ExchangeOptions,
  type Integer,
  type Interval,
  IntervalExchange,
  type Orbit,
  PartialIntervalExchange,
  type PathBundle,
  type Piece,
  type PieceColumns,
  type PieceInput,
  type Stretch,
} from "@mirror-maze/iet";

const far: Integer = 10n ** 30n;
const options: ExchangeOptions = { onProgress: (steps: number) => void steps };
const swap: IntervalExchange = IntervalExchange.fromPermutation([4n, 2, 1, 8n], [1, 3, 2, 0], options);
const wide = IntervalExchange.fromRows("a b c", ["c", "b", "a"], { a: far, b: 7, c: 3n ** 50n }).withWeights([
  1,
  -2,
  3n,
]);
const written: Piece = { start: 7n, length: 8n, target: 2n, weight: 5n };
const inputs: PieceInput[] = [
  { start: 0, length: 4, target: 11 },
  { start: 4n, length: 2, target: 0, weight: -1 },
  written,
];
const partial: PartialIntervalExchange = PartialIntervalExchange.fromPieces(15, inputs, options);
const columns: PieceColumns = { starts: new Int32Array([0]), lengths: [7], targets: [3n], weights: [2] };
const stretches: Stretch[] = [
  { from: 0, steps: far },
  { from: 3n, steps: -5 },
];
const stored: ExchangeJSON = {
  version: 1,
  size: "5",
  pieces: [
    { start: "0", length: "2", target: "3", weight: "4" },
    { start: "2", length: "3", target: "0" },
  ],
};

function failure(call: () => unknown): [string, ExchangeErrorCode] | undefined {
  try {
    call();
  } catch (error) {
    if (error instanceof ExchangeError) return [error.name, error.code];
  }
  return undefined;
}

const values: bigint[] = [
  swap.size,
  swap.apply(0),
  swap.iterate(0, -1),
  wide.iterate(5, far),
  wide.period(5),
  wide.weightSum(5, far),
];
const maybe: (bigint | undefined)[] = [
  swap.stepsBetween(0, 1),
  partial.stepsBetween(6, 0),
  partial.apply(6),
  partial.iterate(10, 3),
  partial.iterate(10, 99),
];
const cycles: CycleClass[][] = [swap.cycles(), wide.cycles(), [{ length: 1n, count: 2n }]];
const visits: bigint[][] = [wide.visits(5, far), wide.totalVisits(stretches), partial.visits(10, 4)];
const derived: IntervalExchange[] = [
  swap.invert(),
  swap.simplify(),
  swap.compose(swap),
  swap.firstReturn(2, 9),
  swap.rauzyStep(),
  IntervalExchange.fromJSON(stored),
  IntervalExchange.fromJSON(JSON.stringify(wide), options),
  IntervalExchange.fromPieces(5, [
    { start: 2, length: 3, target: 0 },
    { start: 0, length: 2, target: 3 },
  ]),
];
const pieces: (readonly Piece[])[] = [
  ...derived,
  partial.invert(),
  PartialIntervalExchange.fromJSON(partial.toJSON()),
].map((exchange) => exchange.pieces);
const orbits: Orbit[] = [
  partial.follow(10),
  PartialIntervalExchange.fromColumns(10, columns).follow(1),
  { kind: "cycle", value: 0n, steps: 1n, weight: 0n },
];
const kinds: ("exit" | "cycle")[] = orbits.map(({ kind }) => kind);
const intervals: Interval[][] = [partial.domain(), partial.codomain(), [{ start: 0n, length: 1n }]];
const paths: PathBundle[] = [...partial.paths(), { start: 0n, end: 1n, count: 1n, steps: 1n }];
const equal: boolean[] = [swap.equals(swap.invert().invert()), swap.equals(partial)];

export default {
  values,
  maybe,
  cycles,
  visits,
  pieces,
  orbits,
  kinds,
  intervals,
  paths,
  equal,
  stored: [JSON.stringify(wide), JSON.stringify(partial)],
  failures: [
    () => swap.apply(0.5),
    () => swap.apply(15),
    () => swap.compose(wide),
    () => partial.visits(10, 99),
    () => IntervalExchange.fromPermutation([1, 1], [0, 0]),
    () => IntervalExchange.fromPermutation([1, 1], [0, 1]).rauzyStep(),
    () => IntervalExchange.fromPieces(15, inputs),
    () => IntervalExchange.fromJSON("{"),
    () => PartialIntervalExchange.fromPieces(15, [written, written]),
    () => {
      throw new ExchangeError("bad-pieces", "a caller's own");
    },
  ].map(failure),
};
