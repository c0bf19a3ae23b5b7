import { NumberField, Real } from "@mirror-maze/reals";
import fc from "fast-check";
import { RealIntervalExchange } from "../../src/real/index.js";

export const ZERO = Real.from(0);

/** Steps one at a time on exact numbers, until the exit, `limit` steps, or a value that `stops`. */
export function stepReals({ pieces, open }, x, limit, stops = (_) => false) {
  const ends = pieces.map(({ start, length }) => start.add(length));
  const visits = pieces.map(() => 0n);
  let [value, steps, weight] = [x, 0n, ZERO];
  for (; ; steps++) {
    if (stops(value, steps)) return { kind: "stopped", value, steps, weight, visits };
    const index = pieces.findIndex(
      ({ start }, i) => value.compare(start) >= (open ? 1 : 0) && value.compare(ends[i]) < 0,
    );
    if (index < 0) return { kind: "exit", value, steps, weight, visits };
    if (steps === limit) return { kind: "undecided", value, steps, weight, visits };
    value = value.subtract(pieces[index].start).add(pieces[index].target);
    weight = weight.add(pieces[index].weight);
    visits[index]++;
  }
}

export function slowFollow(given, x, horizon) {
  const { kind, value, steps, weight } = stepReals(given, x, horizon, (y, k) => k > 0n && y.equals(x));
  return { kind: kind === "stopped" ? "cycle" : kind, value, steps, weight };
}

/** Equal numbers have equal text, whatever fields hold them. */
export const written = (value) =>
  JSON.parse(JSON.stringify(value ?? null, (_, each) => (typeof each === "bigint" ? `${each}` : each)));

const BASES = [
  ["1/3"],
  ["sqrt(3)"],
  ["1", "sqrt(2)"],
  ["1", "cos(pi/7)", "cos(2*pi/7)/2"],
  ["1/2", "sqrt(5)"],
].map((basis) => basis.map((text) => Real.parse(text)));

/** Small coefficients make orbits close and meet the pieces' ends. With `gaps`, some pieces are dropped. */
export const realExchanges = (gaps) =>
  fc
    .record({
      basis: fc.constantFrom(...BASES),
      open: gaps ? fc.boolean() : fc.constant(false),
      entries: fc.array(
        fc.record({
          coefficients: fc.array(fc.constantFrom(0, 0, 1, 1, 2, 3), { minLength: 3, maxLength: 3 }),
          top: fc.noBias(fc.nat()),
          bottom: fc.noBias(fc.nat()),
          fate: fc.noBias(fc.nat(9)),
        }),
        { minLength: 2, maxLength: 6, size: "max" },
      ),
    })
    .map(({ basis, open, entries }) => {
      const pieces = entries.map(({ coefficients, fate }) => {
        const length = basis.reduce((sum, unit, k) => sum.add(unit.multiply(coefficients[k])), ZERO);
        return { length: length.sign() ? length : basis[0], weight: basis.at(-1).add(fate - 4) };
      });
      let size = ZERO;
      for (const [key, field] of Object.entries({ top: "start", bottom: "target" })) {
        size = ZERO;
        for (const i of [...entries.keys()].sort((a, b) => entries[a][key] - entries[b][key])) {
          pieces[i][field] = size;
          size = size.add(pieces[i].length);
        }
      }
      return { size, open, pieces: pieces.filter((_, i) => !gaps || i === 0 || entries[i].fate > 1) };
    });

const SHARES = ["0", "0", "1/2", "1/7", "sqrt(11)/4", "1e-60", "1 - 1e-60"].map((text) => Real.parse(text));

/** A way to pick a value: at the end of a piece or its image, very near one, or in another field. */
export const picks = fc
  .tuple(fc.nat(), fc.constantFrom("start", "target"), fc.constantFrom(...SHARES))
  .map(([index, key, share]) => ({ pieces }) => {
    const piece = pieces[index % pieces.length];
    return piece[key].add(piece.length.multiply(share));
  });

/** The real root of x^3 = x^2 + x + 1. */
export const TRIBONACCI = NumberField.fromPolynomial([-1, -1, -1, 1], "1.84").generator;

export function arnouxYoccoz(options?) {
  const [x, square] = [TRIBONACCI, TRIBONACCI.multiply(TRIBONACCI)];
  const lengths = [x.add(1), square.subtract(x).subtract(1), square, x, x, 1, 1];
  return RealIntervalExchange.fromRows("a b c d e f g", "b e d g f c a", lengths, options);
}
