import fc from "fast-check";
import { expect, it } from "vitest";
import { Rational } from "../../src/index.js";
import { lengthText } from "../../src/numbers/length.js";
import { seeded } from "../mazes.js";

it("rounds and writes as toPrecision does, where a double holds the length exactly", () => {
  fc.assert(
    fc.property(fc.bigInt(1n, 2n ** 50n), fc.integer({ min: -200, max: 200 }), (mantissa, power) => {
      const scale = 2n ** BigInt(Math.abs(power));
      const time = power < 0 ? new Rational(mantissa, scale) : new Rational(mantissa * scale);
      expect(lengthText(time, 25n)).toBe((5 * Number(mantissa) * 2 ** power).toPrecision(15));
    }),
    seeded(2000),
  );
});

it("takes roots, carries into a new digit, and goes beyond doubles", () => {
  expect(lengthText(new Rational(12n), 2n)).toBe("16.9705627484771");
  expect(lengthText(new Rational(10n ** 20n - 1n, 10n ** 18n), 1n)).toBe("100.000000000000");
  expect(lengthText(new Rational(1n, 10n ** 900n), 3n)).toBe("1.73205080756888e-900");
  expect(lengthText(new Rational(0n), 2n)).toBe("0");
});

/** Whether a text's 15 digits are within half a unit of the length, which takes only integers to tell. */
function isNearest(text, { numerator, denominator }, squaredNorm) {
  const [mantissa, power = "0"] = text.split("e");
  const places = BigInt((mantissa.split(".")[1] ?? "").length - Number(power));
  const digits = BigInt(mantissa.replace(".", ""));
  const [up, down] = places < 0n ? [1n, 10n ** -places] : [10n ** places, 1n];
  const square = (2n * numerator * up) ** 2n * squaredNorm;
  const edge = (side) => ((2n * digits + side) * denominator * down) ** 2n;
  return `${digits}`.length === 15 && edge(-1n) <= square && square < edge(1n);
}

const upTo53Bits = fc
  .noBias(fc.integer({ min: 1, max: 53 }))
  .chain((bits) => fc.noBias(fc.bigInt(1n, 2n ** BigInt(bits))));

it("rounds correctly at every size that doubles take", () => {
  fc.assert(
    fc.property(upTo53Bits, upTo53Bits, upTo53Bits, (top, bottom, squaredNorm) => {
      const time = new Rational(top, bottom);
      expect(isNearest(lengthText(time, squaredNorm), time, squaredNorm)).toBe(true);
    }),
    seeded(5000),
  );
});

it("rounds correctly at a tie, a hair from one, and about a power of ten", () => {
  const middles = fc.oneof(
    fc.noBias(fc.bigInt(10n ** 14n, 10n ** 15n)),
    fc.constantFrom(10n ** 14n - 1n, 10n ** 14n, 10n ** 15n - 1n),
  );
  fc.assert(
    fc.property(middles, fc.bigInt(0n, 15n), fc.bigInt(-1n, 1n), (middle, places, step) => {
      const tie = new Rational(2n * middle + 1n, 2n * 10n ** places);
      expect(isNearest(lengthText(tie, 1n), tie, 1n)).toBe(true);
      // A step from an odd square moves the length off its tie by less than a double can tell.
      const odd = (middle / 11_000_000n) | 1n;
      const squaredNorm = odd * odd + step;
      const time = new Rational(22_000_001n, 2n * 10n ** places);
      expect(isNearest(lengthText(time, squaredNorm), time, squaredNorm)).toBe(true);
    }),
    seeded(2000),
  );
});
