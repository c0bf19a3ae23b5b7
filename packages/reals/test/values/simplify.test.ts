import { expect, test } from "vitest";
import { Real } from "../../src/index.js";
import { isSparse, seeded } from "../support/samples.js";

/** The cosine and sine of twice a vector's angle, which are the entries of the reflection along it. */
function reflection(dx: Real, dy: Real): Real[] {
  const [xx, yy] = [dx.multiply(dx), dy.multiply(dy)];
  return [xx.subtract(yy), dx.multiply(dy).multiply(2)].map((entry) => entry.divide(xx.add(yy)));
}

function expectDirection(entries: Real[], degrees: Real) {
  for (const [i, expected] of [Real.cos(degrees), Real.sin(degrees)].entries()) {
    expect(entries[i].equals(expected)).toBe(true);
    if (isSparse(entries[i])) expect(`${entries[i]}`).toMatch(/^-?cos\([^()]*\)$/);
  }
}

test("the reflection in a chord is one cosine and one sine", () => {
  const random = seeded(10);
  for (const unit of ["3.17", "1.994", "0.0001", "53.130102354155978703"]) {
    for (let round = 0; round < 4; round++) {
      const [a, b] = [random(5), 5 + random(200)].map((times) => Real.parse(unit).multiply(times));
      const entries = reflection(Real.cos(b).subtract(Real.cos(a)), Real.sin(b).subtract(Real.sin(a)));
      expectDirection(entries, a.add(b).add(180));
    }
  }
});

test.each([
  [22.3, 41.9],
  [22.3, 22.3],
  [22.3, 30],
  [45, 1.994],
  [1.994, 36],
  [1.994, 88.006],
  [3.17, 56.83],
  [17, 3.17],
  ["180/11", "180/13"],
])("so are those in the sides of a triangle with the angles %s and %s", (first, second) => {
  const [a, b] = [Real.from(first), Real.from(second)];
  const side = Real.sin(b).divide(Real.sin(a.add(b)));
  const [x, y] = [side.multiply(Real.cos(a)), side.multiply(Real.sin(a))];
  expectDirection(reflection(x, y), a.multiply(2));
  expectDirection(reflection(x.subtract(1), y), b.multiply(-2));
  expectDirection(reflection(Real.from(1), Real.tan(a)), a.multiply(2));
});

test.each([
  ["cos(22.3deg)^2 + sin(22.3deg)^2", "1"],
  ["tan(1.994deg)*cos(1.994deg)", "cos(88.006deg)"],
  ["tan(22.3deg)*cos(22.3deg)", "cos(67.7deg)"],
  [
    "(3*cos(3.17deg) + 4*sin(3.17deg))*(2 - cos(22.3deg))^2/(2 - cos(22.3deg))^2",
    "3*cos(3.17deg) + 4*cos(86.83deg)",
  ],
  ["7/3*cos(3.17deg)*(cos(52.3deg) + cos(7.7deg))/(sqrt(3)*cos(22.3deg))", "7*cos(3.17deg)/3"],
  ["(cos(82.3deg) + cos(37.7deg))/cos(22.3deg)*1e400", `${10n ** 400n}`],
  ["1/cos(22.3deg)^3 + 1/cos(22.3deg)^2", "(1 + cos(22.3deg))/cos(22.3deg)^3"],
])("%s is written %s", (text, written) => {
  expect(`${Real.parse(text)}`).toBe(written);
});

test("a result in a small field is dense again", () => {
  for (const [text, plain] of [
    ["cos(22.3deg) + sqrt(7) - cos(22.3deg)", "sqrt(7)"],
    ["cos(22.3deg)*cos(5.3deg) + sin(22.3deg)*sin(5.3deg)", "cos(17deg)"],
    ["cos(22.3deg)/(2 + cos(pi/7))/cos(22.3deg)", "1/(2 + cos(pi/7))"],
  ]) {
    expect([isSparse(Real.parse(text)), `${Real.parse(text)}`]).toEqual([false, `${Real.parse(plain)}`]);
  }
});

test("a deep product of reflections at no rational angle grows only in proportion, and comes back", () => {
  const mirrors = [reflection(Real.cos(1.994).add(2), Real.sin(1.994)), [Real.from(1), Real.from(0)]];
  const reflect = ([x, y]: Real[], i: number) => {
    const [c, s] = mirrors[i % 2];
    return [c.multiply(x).add(s.multiply(y)), s.multiply(x).subtract(c.multiply(y))];
  };
  const steps = Array.from({ length: 80 }, (_, i) => i);
  const far = steps.reduce(reflect, [Real.from(3), Real.from(4)]);
  const turn = -80 * Math.atan2(Real.sin(1.994).toNumber(), Real.cos(1.994).toNumber() + 2);
  expect(far[0].toNumber()).toBeCloseTo(3 * Math.cos(turn) - 4 * Math.sin(turn), 10);
  expect(`${far[0]}`.split("cos").length).toBeLessThan(2 * 80 + 5);
  expect(Real.parse(`${far[0]}`).equals(far[0])).toBe(true);
  expect(steps.reduceRight((vector, i) => reflect(vector, i), far).map(String)).toEqual(["3", "4"]);
});

test("a deep product of reflections at rational angles stays short, however their entries are held", () => {
  const random = seeded(14);
  const angles = ["1.994", "180/7", "30", "18", "45"].map((angle) => Real.from(angle));
  const mirrors = angles.map((angle) => reflection(Real.cos(angle), Real.sin(angle)));
  let [x, y, heading, handedness] = [Real.from(3), Real.from(4), Real.from(0), 1];
  let longest = 0;
  for (let step = 0; step < 300; step++) {
    const i = random(mirrors.length);
    const [c, s] = mirrors[i];
    [x, y] = [c.multiply(x).add(s.multiply(y)), s.multiply(x).subtract(c.multiply(y))];
    [heading, handedness] = [angles[i].multiply(2).subtract(heading), -handedness];
    longest = Math.max(longest, x.digits);
  }
  expect(x.equals(Real.dot([3, -4 * handedness], [Real.cos(heading), Real.sin(heading)]))).toBe(true);
  expect(longest).toBeLessThan(200);
});
