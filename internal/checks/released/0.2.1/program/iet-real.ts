import {
  type AperiodicityProof,
  ExchangeError,
  type ExchangeErrorCode,
  type PartialRealExchangeOptions,
  PartialRealIntervalExchange,
  type RealArrival,
  type RealBand,
  RealIntervalExchange,
  type RealOrbit,
  type RealPathBundle,
  type RealPiece,
  type RealPieceInput,
  type RealSplit,
  type RealStretch,
  type RemainingPart,
  type Wedge,
} from "@mirror-maze/iet/real";
import { Real } from "@mirror-maze/reals";
import { byValue, failure, stored } from "./support/values.js";

const far = 10n ** 40n;
const thirds = RealIntervalExchange.fromPermutation(["1/3", "2/3", 1], [2, 1, 0], { maxIndexBytes: 0 });
const mixed = RealIntervalExchange.fromRows("b a c d e", "d c a e b", {
  a: 1,
  b: 3,
  c: "sqrt(2)",
  d: 3,
  e: 3,
});
const inputs: RealPieceInput[] = [
  { start: 0, length: 1, target: "sqrt(19)", weight: "cos(2*pi/7)" },
  { start: 1n, length: Real.sqrt(19), target: 0 },
];
const rotation = RealIntervalExchange.fromPieces("1 + sqrt(19)", inputs);
const x = Real.parse("root(x^3 - x^2 - x - 1 near 1.84)");
const arnouxYoccoz = RealIntervalExchange.fromRows("a b c d e f g", "b e d g f c a", [
  ...[x.add(1), x.multiply(x).subtract(x).subtract(1), x.multiply(x)],
  ...[x, x, 1, 1],
]);

const saved: { size: string; pieces: RealPieceInput[] } = JSON.parse(stored("real-exchange.json"));
const leaky = PartialRealIntervalExchange.fromPieces(saved.size, saved.pieces);
const openEnds: PartialRealExchangeOptions = { open: true };
const open = PartialRealIntervalExchange.fromPieces(saved.size, saved.pieces, openEnds);
const pieces: readonly RealPiece[] = leaky.pieces;
const reread = PartialRealIntervalExchange.fromPieces(saved.size, JSON.parse(JSON.stringify(leaky)).pieces);

const arrival: RealArrival = rotation.advance("sqrt(2)/3", far);
const kinds: Record<RealOrbit["kind"], number> = { exit: 0, cycle: 1, undecided: 2 };
const orbits: RealOrbit[] = [
  thirds.follow("1/6"),
  rotation.follow("1/2", far),
  leaky.follow("1/7"),
  leaky.follow("1/7", 5),
  open.follow(0),
];
const stretches: RealStretch[] = [
  { from: "1/2", steps: far },
  { from: 2, steps: -1000 },
];
const [a, b, c, d, e, f] = rotation.itinerary("1/2", far);

const proofs: Record<AperiodicityProof, true> = { boshernitzan: true, loop: true };
const describeBand = ({ start, width, period, weight }: RealBand) => [start, width, period, weight];
const describePaths = ({ start, end, width, steps, weight }: RealPathBundle) => [
  [start, end, width],
  [steps, weight],
];
// A part may be named by any interval of it.
const describePart = ({ proof, measure, start, width }: RemainingPart) => [
  proof && proofs[proof],
  measure,
  start.sign() >= 0 && width.sign() > 0,
];
const splits: RealSplit[] = [thirds.split(), mixed.split(), arnouxYoccoz.split(), leaky.split(far)];

const induction = rotation.rauzySteps({ divide: true });
const [first, second, third] = induction;

/** The coefficient of 1 ∧ sqrt(19), which is the same however the terms are chosen. */
function area(wedges: readonly Wedge[]): Real {
  const parts = (z: Real): [Real, Real] => {
    const whole = [...Array(41).keys()].find((k) => z.subtract(Real.sqrt(19).multiply(k - 20)).toFraction());
    const roots = Real.from((whole ?? Number.NaN) - 20);
    return [z.subtract(roots.multiply("sqrt(19)")), roots];
  };
  return wedges.reduce((sum, { left, right }) => {
    const [[p, q], [r, s]] = [parts(left), parts(right)];
    return sum.add(p.multiply(s)).subtract(q.multiply(r));
  }, Real.from(0));
}

const held: number = rotation.bytesHeld;
rotation.dropIndex();
const code: ExchangeErrorCode = "bad-number";

export default byValue({
  stored: [leaky.size, pieces.map(({ start, length, target, weight }) => [start, length, target, weight])],
  reread: reread.pieces,
  inverse: leaky.invert().pieces,
  values: [
    thirds.apply("1/6"),
    rotation.iterate("1/2", far),
    rotation.withOptions({ maxIndexBytes: 0 }).iterate("1/2", -far),
    arnouxYoccoz.iterate(x.add(1).divide(7), far),
    rotation.weightSum("1/2", far),
    leaky.apply(0),
    open.apply(0),
    leaky.iterate("1/7", 5),
    leaky.iterate("1/7", far),
  ],
  arrival: [arrival.value, arrival.weight, arrival.visits],
  orbits: orbits.map(({ kind, value, steps, weight }) => [kinds[kind], value, steps, weight]),
  visits: [rotation.visits("1/2", far), rotation.totalVisits(stretches)],
  between: [rotation.stepsBetween("sqrt(2)/3", arrival.value), rotation.stepsBetween(0, "1/2", far)],
  itinerary: [a, b, c, d, e, f],
  splits: splits.map(({ bands, paths, remainder }) => ({
    bands: bands.map(describeBand),
    paths: paths.map(describePaths),
    remainder: remainder.map(describePart),
  })),
  steps: [first, second, third],
  rows: induction.rows(),
  facts: [thirds.isRational, rotation.isRational, arnouxYoccoz.isIrreducible(), held > 0],
  surface: [arnouxYoccoz.genus(), arnouxYoccoz.stratum()],
  invariants: [arnouxYoccoz.sahArnouxFathi(), area(rotation.sahArnouxFathi())],
  failures: [
    () => rotation.apply("1 + sqrt(19)"),
    () => rotation.apply("one"),
    () => rotation.iterate(0, 0.5),
    () => leaky.visits("1/7", far),
    () => RealIntervalExchange.fromPieces(saved.size, saved.pieces),
    () => PartialRealIntervalExchange.fromPieces(9, [...inputs, ...inputs]),
    () => {
      throw new ExchangeError(code, "a caller's own");
    },
  ].map(failure),
});
