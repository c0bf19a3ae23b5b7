import fc from "fast-check";
import { PartialIntervalExchange } from "../../src/index.js";

/** Random rows. Without gaps, one more label with both intervals in the shorter row makes up the difference. */
export const involutions = (length, maxLength, minLength = 1) =>
  fc
    .tuple(
      fc.array(
        fc.record({
          length,
          weight: fc.bigInt(-(2n ** 60n), 2n ** 60n),
          places: fc.noBias(fc.tuple(fc.nat(), fc.nat())),
          isGap: fc.noBias(fc.nat(5)).map((draw) => draw === 0),
        }),
        { minLength, maxLength, size: "max" },
      ),
      fc.noBias(fc.tuple(fc.nat(), fc.nat())),
      fc.noBias(fc.nat(2)).map((draw) => draw === 0),
    )
    .map(([labels, lastPlaces, hasGaps]) => {
      const lengths = labels.map((label) => label.length);
      const weights = labels.map((label) => label.weight);
      const rows = [[], []];
      for (const [label, { places, isGap }] of labels.entries()) {
        for (const place of places.slice(hasGaps && isGap ? 1 : 0)) rows[place & 1].push({ label, place });
      }
      const [top, bottom] = rows.map((row) => row.reduce((sum, { label }) => sum + lengths[label], 0n));
      const lack = top < bottom ? bottom - top : top - bottom;
      if (lack > 0n) {
        const places = lastPlaces.slice(lack % 2n ? 1 : 0);
        for (const place of places) rows[top < bottom ? 0 : 1].push({ label: lengths.length, place });
        lengths.push(lack / BigInt(places.length));
        weights.push(1n);
      }
      const ordered = rows.map((row) => row.sort((a, b) => a.place - b.place).map(({ label }) => label));
      return { top: ordered[0], bottom: ordered[1], lengths, weights };
    });

/** The same map with a piece for each interval of a pair, straight from the definition. */
export function unfolded({ top, bottom, lengths, weights }) {
  let size = 0n;
  const intervals = [...top, ...bottom.toReversed()].map((label) => {
    size += lengths[label];
    return { label, start: size - lengths[label], finish: size };
  });
  const pieces = intervals.flatMap(({ label, start }) =>
    intervals
      .filter((other) => other.label === label && other.start !== start && lengths[label] > 1n)
      .map((other) => ({
        label,
        start: start + 1n,
        length: lengths[label] - 1n,
        target: size - other.finish + 1n,
        weight: weights[label],
      })),
  );
  const byLabel = (visits) =>
    lengths.map((_, label) => visits.reduce((sum, n, i) => sum + (pieces[i].label === label ? n : 0n), 0n));
  return { size, pieces, byLabel };
}

/** The involution as an exchange. Its induction is run to the end, so that it makes no returns one by one. */
export function exchangeOf({ size, pieces }) {
  const exchange = PartialIntervalExchange.fromPieces(
    size,
    pieces.map(({ label: _, ...piece }) => piece),
  );
  exchange.cycles();
  return exchange;
}
