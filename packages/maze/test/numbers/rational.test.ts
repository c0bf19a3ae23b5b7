import { inspect } from "node:util";
import { expect, test, vi } from "vitest";
import { MazeError } from "../../src/errors/maze-error.js";
import { Rational } from "../../src/numbers/rational.js";
import { errorOf } from "../formats/support.js";

test("a Rational is shown as its fraction", () => {
  expect(inspect([new Rational(-7, 2)])).toBe("[ Rational(-7/2) ]");
});

test("fromDouble gives the binary value", () => {
  expect(Rational.fromDouble(0.1)).toStrictEqual(new Rational(3602879701896397n, 2n ** 55n));
  expect(Rational.fromDouble(-Number.MIN_VALUE)).toStrictEqual(new Rational(-1n, 2n ** 1074n));
  expect(Rational.fromDouble(2 ** 70)).toStrictEqual(new Rational(2n ** 70n));
  expect(errorOf(() => Rational.fromDouble(Infinity)).code).toBe("bad-number");
});

test("instanceof holds across copies of the package, but not for clones or a subclass", async () => {
  vi.resetModules();
  const { Rational: Other } = await import("../../src/numbers/rational.js");
  class Subclass extends Rational {}
  expect(Other).not.toBe(Rational);
  const values = [new Other(1, 2), new Subclass(1), structuredClone(new Rational(1)), null];
  expect(values.map((value) => value instanceof Rational)).toEqual([true, true, false, false]);
  expect(values.map((value) => value instanceof Subclass)).toEqual([false, true, false, false]);
  expect(errorOf(() => new Other(1, 0)).constructor).not.toBe(MazeError);
});
