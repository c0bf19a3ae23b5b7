import {
  type Coordinates,
  defaultLimits,
  type Fraction,
  NumberField,
  Real,
  RealError,
  type RealErrorCode,
  type RealInput,
  type RealLimits,
} from "@mirror-maze/reals";
import * as syntax from "@mirror-maze/reals/syntax";
import { byValue, failure, stored } from "./support/values.js";

const limits: RealLimits = { maxDegree: defaultLimits.maxDegree, maxDigits: 1000 };
const golden: Real = Real.cos(36, limits).multiply(2);
const inputs: RealInput[] = [golden, 3n, 0.1, "2^-3", { numerator: -6, denominator: 4n }];
const made: Real[] = [
  ...inputs.map((input) => Real.from(input)),
  Real.from(structuredClone(golden)),
  Real.sqrt("8/27"),
  Real.sin("360/7", limits),
  Real.tan(15n, limits),
  Real.parse("tan(3*pi/11) + 4*sin(2*pi/11)", limits),
  Real.parse("−2^2 + 3×10⁴ / 2^3^2"),
  Real.parse("root(x^3 - 2 near 1.26) * sqrt(3)"),
  golden.add("sqrt(2)"),
  golden.subtract(Real.sin(72)),
  golden.divide("cos(2*pi/7)"),
  golden.negate(),
  golden.subtract(2).abs(),
];
const signs: (-1 | 0 | 1)[] = [
  golden.sign(),
  golden.multiply(golden).subtract(golden).subtract(1).sign(),
  Real.parse("sqrt(10^100 + 1)").compare("10^50"),
  golden.compare("sqrt(3)"),
];
const scaled: bigint = golden.approximate(200);
const facts: boolean[] = [
  golden.equals("(1 + sqrt(5))/2"),
  golden.equals(2),
  Real.isReal(golden),
  Real.isReal(structuredClone(golden)),
  Real.isReal("1"),
  golden.digits > 0,
  golden
    .multiply(2n ** 200n)
    .subtract(scaled)
    .abs()
    .compare(1) <= 0,
  made.every((x) => x.equals(x.toString()) && x.equals(x.toJSON()) && x.equals(`${x}`)),
];
const floors: bigint[] = [golden.multiply("10^40").floor(), golden.negate().floor()];
const fraction: Fraction | undefined = Real.parse("sqrt(2) * sqrt(18) / -4").toFraction();
const texts: string[] = [
  golden.toString(),
  golden.toDecimal(25),
  golden.divide("10^30").toDecimal(3),
  golden.toNumber().toFixed(12),
  Real.parse("-14/4")[Symbol.toPrimitive]("string"),
];

const cubic: NumberField = NumberField.fromPolynomial([-1, 1, 1, 1], 0.54, limits);
const root: Real = cubic.generator;
const cube: Coordinates = cubic.coordinates(root.multiply(root).multiply(root));
const joined = NumberField.containing(["sin(72deg)", "sqrt(5)", "sqrt(3)"], { maxDegree: 8 });
const basis: readonly Real[] = joined.basis;
const { numerators, denominator } = joined.coordinates("sqrt(15)/7");

const parsed: syntax.Fraction = syntax.parseFraction("3×10^5 / -14", { maxDigits: 20 });
const code: RealErrorCode & syntax.RealErrorCode = "limit";
const own = new RealError(code, "a problem", "a cure", "maxDigits");

export default {
  made: byValue(made),
  stored: byValue(JSON.parse(stored("numbers.json")).map((text: string) => Real.parse(text))),
  signs,
  facts,
  floors,
  fractions: [fraction?.numerator, fraction?.denominator, golden.toFraction(), parsed],
  texts,
  limits: [defaultLimits.maxDigits >= 100_000, defaultLimits.maxDegree >= 288],
  fields: byValue({
    degrees: [cubic.degree, joined.degree, basis.length],
    root,
    cube: [cube.numerators, cube.denominator],
    one: basis[0],
    bounded: basis.every((x) => Math.abs(x.toNumber()) <= 2 ** joined.conjugateBits),
    elements: [cubic.element([1, 2n, 3], 4), joined.element(numerators, denominator), joined.embed(golden)],
  }),
  own: [own.name, own.code, own.problem, own.cure, own.limit, own instanceof syntax.RealError],
  failures: [
    () => Real.parse("1,000"),
    () => Real.parse("cos(72)"),
    () => Real.parse("sqrt(-2)"),
    () => Real.parse("tan(90deg)"),
    () => Real.parse("9^9^9^9"),
    () => Real.parse("10^50", { maxDigits: 20 }),
    () => Real.parse("1", JSON.parse('{ "maxDigit": 5 }')),
    () => Real.from(0.1 + 0.2),
    () => golden.divide(0),
    () => NumberField.containing(["sqrt(2)", "sqrt(3)"], { maxDegree: 2 }),
    () => NumberField.fromPolynomial([-1, 0, 1], 1),
    () => joined.embed("sqrt(2)"),
    () => syntax.parseFraction("sqrt(2)"),
  ].map(failure),
};
