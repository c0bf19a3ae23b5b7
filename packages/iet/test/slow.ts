import fc from "fast-check";

export const SEEDED = { seed: 20221, numRuns: 150 };

/** The piece that holds x, by a linear search. */
export const pieceOf = (pieces, x) =>
  pieces.findIndex(({ start, length }) => start <= x && x < start + length);

/** Steps one at a time until the exit, the return to x if `limit` is not given, or `limit` steps. */
export function stepThrough(pieces, x, limit?) {
  const visits = pieces.map(() => 0n);
  let [value, steps, weight] = [x, 0n, 0n];
  while (limit === undefined ? steps === 0n || value !== x : steps < limit) {
    const index = pieceOf(pieces, value);
    if (index < 0) return { kind: "exit", value, steps, weight, visits };
    const { start, length, target, flipped } = pieces[index];
    value = flipped ? target + length - 1n - (value - start) : target + value - start;
    weight += pieces[index].weight;
    visits[index]++;
    steps++;
  }
  return { kind: "cycle", value, steps, weight, visits };
}

export const range = (count) => Array.from({ length: Number(count) }, (_, i) => BigInt(i));

export function slowCycles(size, pieces) {
  const points = new Map();
  for (const x of range(size)) {
    const { kind, steps } = stepThrough(pieces, x);
    if (kind === "cycle") points.set(steps, (points.get(steps) ?? 0n) + 1n);
  }
  return [...points]
    .map(([length, count]) => ({ length, count: count / length }))
    .sort((a, b) => Number(a.length - b.length));
}

/** Random total exchanges as `{ size, pieces }`, the pieces in no particular order. */
export const totals = (length, maxLength = 8) =>
  fc
    .array(
      fc.record({ length, weight: fc.bigInt(-(2n ** 70n), 2n ** 70n), top: fc.nat(), bottom: fc.nat() }),
      { minLength: 1, maxLength, size: "max" },
    )
    .map((entries) => {
      const pieces = entries.map(({ length, weight }) => ({ start: 0n, length, target: 0n, weight }));
      let size = 0n;
      for (const [key, field] of [
        ["top", "start"],
        ["bottom", "target"],
      ]) {
        size = 0n;
        for (const i of [...entries.keys()].sort((a, b) => entries[a][key] - entries[b][key])) {
          pieces[i][field] = size;
          size += pieces[i].length;
        }
      }
      return { size, pieces };
    });

/** Total exchanges in which some pieces are dropped and some lose their first value. */
export const partials = (length, maxLength = 8) =>
  fc
    .tuple(totals(length, maxLength), fc.array(fc.nat(7), { minLength: maxLength, maxLength }))
    .map(([{ size, pieces }, fates]) => ({
      size,
      pieces: pieces
        .map((p, i) =>
          fates[i] % 3 === 1
            ? { ...p, start: p.start + 1n, target: p.target + 1n, length: p.length - 1n }
            : p,
        )
        .filter((piece, i) => fates[i] !== 5 && piece.length > 0n),
    }));

/** The same exchanges with some of their pieces flipped. */
export const flipping = (exchanges) =>
  fc.tuple(exchanges, fc.noBias(fc.nat())).map(([{ size, pieces }, choice]) => ({
    size,
    pieces: pieces.map((piece, i) => ((choice >> i) & 1 ? { ...piece, flipped: true } : piece)),
  }));

/** Tiny lengths bring ties; lopsided ones bring divisions. */
export const smallLength = fc.oneof(fc.bigInt(1n, 3n), fc.bigInt(1n, 20n), fc.bigInt(1n, 90n));

/** Lengths of about `bits` bits, evenly spread, where fast-check's own would favour the ends. */
export const wideLength = (bits) => fc.noBias(fc.bigInt(2n ** BigInt(bits - 2), 2n ** BigInt(bits)));

/** The range of each kind of vector, and both sides of each border between them. */
export const WIDTHS = [20, 48, 52, 53, 54, 108, 112, 113, 300, 1250];

export const below = (bound, draw) => ((draw % bound) + bound) % bound;
export const draws = fc.noBias(fc.bigInt(0n, 2n ** 1300n));
