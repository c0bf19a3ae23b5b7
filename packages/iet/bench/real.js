import { medianTimes, randomBits, runSuites } from "@mirror-maze/bench";
import { NumberField, Real } from "@mirror-maze/reals";
import { PartialRealIntervalExchange } from "../dist/real.js";

const FAR = 10n ** 100n;

/**
 * The billiard in a regular polygon, as `[size, pieces]`, for a ray along (dx, dy), of length at most 1. Each
 * side has a slot for each of the ray's directions, in which a ray's place is its distance from the centre,
 * with the sign changed at every bounce.
 */
function billiard(sides, dx, dy) {
  const field = NumberField.containing([Real.cos(`180/${sides}`), Real.sin(`180/${sides}`), dx, dy]);
  const slot = (sign, turn, side) => 2 * (sides * ((sign + 1) * sides + (turn % (2 * sides))) + side) + 1;
  const pieces = [];
  const directions = [[1, 0]];
  for (const [sign, turn] of directions) {
    // The direction is (dx, sign x dy), turned by so many half sides.
    const place = (corner) => {
      const angle = `180 * ${2 * corner - turn}/${sides}`;
      return field.embed(Real.sin(angle).multiply(dx).multiply(sign).subtract(Real.cos(angle).multiply(dy)));
    };
    const spans = Array.from({ length: sides }, (_, side) => {
      const [low, high] = [place(side), place(side + 1)];
      return low.compare(high) < 0
        ? { side, low, high, ahead: sign > 0 }
        : { side, low: high, high: low, ahead: sign < 0 };
    });
    for (const to of spans.filter((span) => span.ahead)) {
      const next = [-sign, (4 * to.side + 2 + 3 * sides - turn) % (2 * sides)];
      if (!directions.some((known) => `${known}` === `${next}`)) directions.push(next);
      for (const from of spans.filter((span) => !span.ahead)) {
        const low = from.low.compare(to.low) > 0 ? from.low : to.low;
        const length = (from.high.compare(to.high) < 0 ? from.high : to.high).subtract(low);
        if (length.sign() <= 0) continue;
        const start = low.subtract(from.low).add(slot(sign, turn, from.side));
        pieces.push({
          start,
          length,
          target: low.subtract(to.low).add(slot(...next, to.side)),
          weight: to.low,
        });
      }
    }
  }
  return [8 * sides * sides + 2, pieces];
}

/** A total exchange whose lengths have random coordinates of 20 bits, in the field of cos(pi / order). */
function randomExchange(count, order) {
  const field = NumberField.containing([Real.cos(`180/${order}`)]);
  const random = randomBits(1);
  const pieces = Array.from({ length: count }, () => {
    const length = field.element(field.basis.map(() => random(20))).abs();
    return { length, weight: length };
  });
  const keys = new Map(pieces.map((piece) => [piece, random(64)]));
  const lay = (row, name) =>
    row.reduce((end, piece) => {
      piece[name] = end;
      return end.add(piece.length);
    }, Real.from(0));
  lay(pieces, "start");
  return [
    lay(
      pieces.toSorted((a, b) => (keys.get(a) < keys.get(b) ? -1 : 1)),
      "target",
    ),
    pieces,
  ];
}

const CASES = {
  "square, at 17°": () => billiard(4, "cos(17deg)", "sin(17deg)"),
  "pentagon, periodic": () => billiard(5, "6765 * sin(72deg) / 10^4", "1 / 10^4"),
  "heptagon, in its own field": () => billiard(7, "sin(pi/7) * (1 + 3 * cos(pi/7)) / 4", "1/4"),
  "heptagon, at 15°": () => billiard(7, "cos(15deg)", "sin(15deg)"),
  "octagon, slope 1/sqrt 5": () => billiard(8, "sqrt(5) / 3", "1/3"),
  "random, small field": () => randomExchange(300, 13),
  "random, large field": () => randomExchange(100, 180),
};

function* cases() {
  for (const [name, make] of Object.entries(CASES)) {
    const [size, pieces] = make();
    const { degree } = NumberField.containing(pieces.map((piece) => piece.length));
    yield {
      row: { exchange: name, pieces: pieces.length, degree },
      build: () => PartialRealIntervalExchange.fromPieces(size, pieces, { open: true }),
      x: pieces[0].start.add(pieces[0].length.divide(1009)),
    };
  }
}

/** Building the exchange and following one value, and then each later query about that value. */
function* orbits() {
  for (const { row, build, x } of cases()) {
    const exchange = build();
    let k = FAR;
    const times = medianTimes({
      "3,000 steps, ms": () => build().follow(x, 3000),
      "10^100 steps, ms": () => build().follow(x, FAR),
      "later, ms": () => exchange.advance(x, k--),
    });
    yield { ...row, kind: exchange.follow(x, FAR).kind, ...times, MB: exchange.bytesHeld / 1e6 };
  }
}

/** The split up to 10^100 steps. */
function* splits() {
  for (const { row, build } of cases()) {
    const { bands, remainder } = build().split();
    const proofs = remainder.map(({ proof }) => proof ?? "none").join(" ");
    yield { ...row, bands: bands.length, proofs, ...medianTimes({ ms: () => build().split() }) };
  }
}

runSuites({ orbits, splits });
