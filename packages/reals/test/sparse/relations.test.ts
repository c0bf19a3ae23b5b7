import { expect, test } from "vitest";
import { Real } from "../../src/index.js";
import { seeded } from "../support/samples.js";

const ZERO = { numerator: 0n, denominator: 1n };
const sumOf = (count: number, term: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => term(i)).join(" + ");

/** Each is 0 for every angle `a`, though its terms do not cancel one by one. */
const VANISHING = [
  ...[3, 5, 7, 15, 23].map((n) => sumOf(n, (i) => `cos(a + ${2 * i}*pi/${n})`)),
  // Two of Conway and Jones's rational sums of cosines.
  "(cos(pi/5) - cos(pi/15) + cos(4*pi/15) - 1/2)*cos(a)",
  "cos(a)*cos(pi/7) - cos(a)*cos(2*pi/7) + cos(a)*cos(3*pi/7) - cos(a)/2",
  "sqrt(2)*cos(a) - cos(a + 45deg) - cos(a - 45deg)",
  "sqrt(3)*cos(a) + sin(a) - 2*cos(a - 30deg)",
  "(1 + sqrt(5))*cos(a)/2 - cos(a + 36deg) - cos(a - 36deg)",
  `sqrt(13)*cos(a) - (${sumOf(13, (i) => `cos(a + ${2 * i * i}*pi/13)`)})`,
  "sqrt(10 + 2*sqrt(5))*sin(a)/2 - cos(a - 72deg) + cos(a + 72deg)",
  "sqrt(2 + sqrt(2 + sqrt(2)))*cos(a) - cos(a + pi/16) - cos(a - pi/16)",
  "sqrt(1 + sqrt(2))*sqrt(6)*cos(a) - sqrt(3 + 3*sqrt(2))*(cos(a + 45deg) + cos(a - 45deg))",
  "root(x^3 - 2 near 1)*(sqrt(3)*cos(a) - cos(a + 30deg) - cos(a - 30deg))",
  "tan(a) + tan(a + 60deg) + tan(a + 120deg) - 3*tan(3*(a))",
  "tan(a) + tan(33.33deg) + tan(180deg - (a) - 33.33deg) - tan(a)*tan(33.33deg)*tan(180deg - (a) - 33.33deg)",
  "sin(a)*sin(60deg - (a))*sin(60deg + a) - sin(3*(a))/4",
];
/** The last order is a product of two primes that nobody would wait to find. */
const ANGLES = [
  "22.3deg",
  "1.994deg",
  "pi/1009",
  "53.13010235415597870314deg",
  "pi/((2^521 - 1)*(2^607 - 1))",
];

test.each(VANISHING)("%s is 0, and is told from its neighbours", (identity) => {
  for (const angle of ANGLES) {
    const text = identity.replace(/\ba\b/g, angle);
    expect(Real.parse(text).toFraction()).toEqual(ZERO);
    // The nudge comes first, so that the sum is irrational all along, and far too small for doubles.
    const near = Real.parse(`7 - cos(${angle})/10^200 + ${text}`);
    expect([near.toFraction(), near.compare(7), near.floor()]).toEqual([undefined, -1, 6n]);
  }
});

test("a root that is not in a field of cosines satisfies no relation", () => {
  for (const root of ["sqrt(7)", "sqrt(10 + 2*sqrt(6))", "root(x^3 - 2 near 1)"]) {
    const x = Real.parse(`${root} + cos(22.3deg) + cos(142.3deg) + cos(262.3deg)`);
    expect([x.toFraction(), x.equals(root)]).toEqual([undefined, true]);
  }
});

test("sums of polygons, some with a corner missing, are rational just when dense arithmetic says so", () => {
  const random = seeded(5);
  const verdicts = new Set();
  for (const order of [1155, 1575, 2100]) {
    const primes = [3, 5, 7, 11].filter((p) => order % p === 0);
    for (let round = 0; round < 5; round++) {
      const terms = Array.from({ length: 1 + random(4) }, () => {
        const [p, first, times] = [primes[random(primes.length)], random(4) * random(order), random(5) - 2];
        return Array.from(
          { length: p },
          (_, i) => `${times}*cos(${first + (2 * i * order) / p}*pi/${order})`,
        );
      }).flat();
      if (random(2)) terms.splice(random(terms.length), 1);
      const dense = Real.parse(terms.join("+"), { maxDegree: 480 }).toFraction();
      expect(Real.parse(terms.join("+")).toFraction()).toEqual(dense);
      verdicts.add(dense === undefined);
    }
  }
  expect(verdicts.size).toBe(2);
});
