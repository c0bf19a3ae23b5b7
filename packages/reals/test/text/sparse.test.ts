import { expect, test } from "vitest";
import { Real } from "../../src/index.js";

test.each([
  ["cos(22.3deg)", "cos(22.3deg)"],
  ["sin(-1.994deg)", "-cos(88.006deg)"],
  ["cos(0.001deg)", "cos(0.001deg)"],
  ["cos(pi/4096)", "cos(pi/4096)"],
  ["cos(pi/11) + sin(17deg)", "cos(pi/11) + cos(73deg)"],
  ["3 - cos(22.3deg)*cos(1deg)*2/7", "3 - cos(21.3deg)/7 - cos(23.3deg)/7"],
  ["(1 + sqrt(7))*cos(22.3deg) + sqrt(2)", "(1 + sqrt(7))*cos(22.3deg) + sqrt(2)"],
  ["sqrt(3)*cos(22.3deg)", "cos(7.7deg) + cos(52.3deg)"],
  ["cos(22.3deg)/sqrt(2)^3", "cos(22.3deg)/(sqrt(2))^3"],
  ["sqrt(1 + sqrt(2))*cos(22.3deg)", "sqrt(1 + sqrt(2))*cos(22.3deg)"],
  ["tan(1.994deg)", "cos(88.006deg)/cos(1.994deg)"],
  ["cos(22.3deg)/cos(17deg)", "cos(22.3deg)/cos(17deg)"],
  ["1/(2 - 2*cos(3.17deg))^500", "1/(2 - 2*cos(3.17deg))^500"],
])("%s is written %s", (text, written) => {
  const x = Real.parse(text);
  expect([`${x}`, `${Real.parse(`${x}`)}`]).toEqual([written, written]);
  expect(x.digits).toBeLessThan(written.length);
});

test("a sum of a thousand terms reads back", () => {
  const cosines = Array.from({ length: 1000 }, (_, k) => Real.cos(`${7 * k + 1}/10007`));
  const x = Real.dot(
    cosines.map((_, k) => 10n ** 40n + BigInt(k)),
    cosines,
  );
  expect(x.digits / `${x}`.length).toBeGreaterThan(0.7);
  expect(Real.parse(`${x}`).equals(x)).toBe(true);
});
