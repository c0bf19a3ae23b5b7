import { expect, test } from "vitest";
import { NumberField, Real } from "../src/index.js";
import { errorOf, FIELDS, fieldOf, sample, seeded } from "./support/samples.js";

test("fields have the degrees that theory gives", () => {
  expect(FIELDS.map((generators) => fieldOf(generators).degree)).toEqual([
    1, 2, 8, 4, 4, 3, 16, 11, 24, 48, 3, 5, 18, 4, 8, 24, 6,
  ]);
  expect(fieldOf(["cos(17deg)", "sin(pi/7)"]).degree).toBe(288);
  expect(fieldOf(["sqrt(5) + cos(1deg) - cos(1deg)"]).degree).toBe(2);
});

test.each(FIELDS.map((generators) => [generators]))(
  "the basis of %j is integral and bounded",
  (generators) => {
    const field = fieldOf(generators);
    const random = seeded(7);
    expect(`${field.basis[0]}`).toBe("1");
    for (const element of field.basis) {
      expect(field.coordinates(element.multiply(field.basis[random(field.degree)])).denominator).toBe(1n);
      // A conjugate above the bound would make the coordinates of a high power outgrow it.
      const power = [1, 2, 3, 4, 5, 6, 7].reduce((x) => x.multiply(x), element);
      const largest = Math.max(
        ...field.coordinates(power).numerators.map((value) => value.toString(2).length),
      );
      expect(largest).toBeLessThan(128 * field.conjugateBits + 8);
    }
    const x = sample(field, random);
    const { numerators, denominator } = field.coordinates(x);
    const terms = field.basis.map((element, i) => element.multiply(numerators[i]));
    expect(terms.reduce((sum, term) => sum.add(term)).divide(denominator)).toEqual(x);
    expect(NumberField.containing([field.generator]).degree).toBe(field.degree);
  },
);

test("a number is found in a field however either was made", () => {
  for (const [generator, member] of [
    ["sqrt(6)", "sqrt(2)*sqrt(3)"],
    ["sqrt(2) + sqrt(3)", "cos(15deg)"],
    ["cos(1deg)", "sqrt(30)"],
    ["sqrt(2)*cos(pi/7)", "(cos(pi/4 + pi/7) + cos(pi/4 - pi/7))"],
    ["sqrt(1013)", "sqrt(1013*1009^2)"],
  ]) {
    expect(fieldOf([generator]).embed(member).toDecimal(40)).toBe(Real.parse(member).toDecimal(40));
  }
});

test("what a field cannot hold is refused", () => {
  const field = fieldOf(["sin(72deg)"]);
  for (const stranger of ["sqrt(2)", "cos(pi/283)", "root(x^3 - 2 near 1)"]) {
    expect(errorOf(() => field.coordinates(stranger)).code).toBe("not-in-field");
  }
  expect(errorOf(() => field.element([1n, 2n])).problem).toMatch(/4 numerators, not 2/);
  expect(errorOf(() => field.element([1, 2, 3, 4], 0)).code).toBe("division-by-zero");
  expect(errorOf(() => NumberField.containing("sqrt(2)")).code).toBe("bad-value");
  expect(errorOf(() => NumberField.containing([Real.cos(1)], { maxDegree: 47 })).limit).toBe("maxDegree");
});

test("a field that would be too large is refused, or is undefined if it was only tried", () => {
  for (const numbers of [
    ["cos(22.3deg)"],
    ["cos(1deg)", "cos(pi/11)"],
    ["tan(1e-30deg)"],
    ["sqrt(2)/cos(1.994deg)"],
  ]) {
    expect(errorOf(() => NumberField.containing(numbers))).toMatchObject({
      code: "limit",
      limit: "maxDegree",
    });
    expect(NumberField.tryContaining(numbers)).toBeUndefined();
  }
  expect(NumberField.tryContaining(["cos(1.994deg)"], { maxDegree: Infinity })).toBeUndefined();
  expect(NumberField.tryContaining(["cos(22.3deg)"], { maxDegree: 480 })?.degree).toBe(480);
  expect(NumberField.tryContaining(["sqrt(2)", "cos(1deg)"])?.degree).toBe(48);
  expect(errorOf(() => NumberField.tryContaining(["cos(1"])).code).toBe("syntax");
});

test("a sparse number is found in a field that its terms lie outside", () => {
  const zero = "(cos(22.3deg) + cos(142.3deg) + cos(262.3deg))";
  const factor = "(sqrt(7) + cos(1.994deg))";
  const field = fieldOf(["cos(pi/7)", "sqrt(2)"]);
  const member = "(cos(pi/7) + sqrt(2))";
  expect(fieldOf([`cos(pi/7) + ${zero}`]).degree).toBe(3);
  for (const text of [`${member} + ${zero}`, `${member}*${factor}/${factor}`]) {
    expect(field.embed(text)).toEqual(field.embed(member));
    expect(errorOf(() => field.embed(`${text} + sqrt(3)`)).code).toBe("not-in-field");
  }
  expect(errorOf(() => field.coordinates("cos(22.3deg)")).code).toBe("not-in-field");
});
