import { expect, test } from "vitest";
import { createMaze, parseMaze } from "../../../src/formats/real.js";
import { endsOf, errorOf } from "../support.js";

const mirror = (x1, y1, x2, y2, more) => {
  const [p1, p2] = [
    [x1, y1],
    [x2, y2],
  ].map(([x, y]) => ({ x: `\`${x}\``, y: `\`${y}\`` }));
  return { type: "Mirror", p1, p2, ...more };
};
const scene = (module, use = {}, others = {}) =>
  JSON.stringify({
    version: 5,
    objs: [{ type: "ModuleObj", module: "M", ...use }],
    modules: { M: module, ...others },
  });
const valueIn = (formula) => `${parseMaze(scene({ objs: [mirror(formula, 0, 0, 1)] })).segments[0].from[0]}`;

test.each([
  ["0.1 + 0.2*3", "7/10"],
  ["-2^2 + 2^-1 + 2^3^2", "1017/2"],
  ["8 - 4 - 2 + 8/4/2", "3"],
  ["2(1 + 2)^2", "18"],
  ["-7 % 3 + mod(7, 4) + 9 mod 5", "9"],
  ["floor(-1.5) + 10 ceil(1.5) + 100 round(-2.5) + abs(-1) + sign(-3)", "-282"],
  ["min(1, 2) + max(pi, 3)/pi", "2"],
  ["1 < 2 and not (2 <= 1) ? 5 : 1/0", "5"],
  ["(1 == 2 or 1 != 1) + (3 >= 3) + (22/7 > pi)", "2"],
  ["(1 < 2 < 3) + 10 (3 > 2 > 2)", "1"],
  ["max(1, 5, 2) + min(4)", "9"],
  ["(0 != 0 and 1/0 > 1) + (1 or 1/0)", "1"],
  ["sqrt(9/4) + 4^0.5 + sqrt(2)^2", "11/2"],
  ["cos(22.3 deg)^2 + sin(22.3 deg)*cos(67.7 deg)", "1"],
  ["cos(2pi/6) + sin(90 deg) + tan(pi/4)", "5/2"],
])("the formula %s is exactly %s", (formula, value) => {
  expect(valueIn(formula)).toBe(value);
});

test.each(["random()", "exp(1)", "cos(1)", "pi", "q", "1/0", "1 +", "1/2pi", "max()", "2^(1/3)"])(
  "the formula %s is refused where it stands",
  (formula) => {
    expect(errorOf(() => valueIn(formula))).toMatchObject({
      code: "unsupported-object",
      message: expect.stringContaining(`"${formula}"`),
      place: { path: "modules.M.objs[0].p1.x", line: 1 },
    });
  },
);

test("parameters, their defaults, points and variables are told apart by letter case", () => {
  const module = {
    params: ["N=1:1:9:4", "n=2:1:9"],
    vars: ["w = x_1 + N", "unused = exp(1)"],
    objs: [mirror("w", "n", "x_1", "y_1")],
  };
  const points = [{ x: 10, y: 20 }];
  expect(endsOf(parseMaze(scene(module, { points }, { m: {} })))).toEqual(["14,2 10,20"]);
  expect(endsOf(parseMaze(scene(module, { points, params: { N: 0.5, n: 7 } })))).toEqual(["21/2,7 10,20"]);
});

test.each([
  [["θ = 2", "x = 2θ"], "4"],
  [["a = 1; x = a + 2"], "3"],
  [["a = 1\nx = a +\n 4 # five"], "5"],
  [["x = 1", "x = x + 5"], "6"],
  [["round(v) = 2 * v", "x = round(3.5)"], "7"],
])("after the statements %j, x is %s", (vars, x) => {
  expect(endsOf(parseMaze(scene({ vars, objs: [mirror("x", 0, 0, 1)] })))).toEqual([`${x},0 0,1`]);
});

test("points that are not given lie at the origin", () => {
  expect(endsOf(parseMaze(scene({ numPoints: 1, objs: [mirror("x_1", "y_1", 0, 1)] })))).toEqual(["0,0 0,1"]);
});

test("of two loops with one name, the outer gives its value", () => {
  const objs = [mirror("i", 0, "i", 1, { for: ["i=1:1:2", "i=5:1:6"] })];
  expect(parseMaze(scene({ objs })).segments.map(({ from }) => `${from[0]}`)).toEqual(["1", "1", "2", "2"]);
});

test("a loop that is far too long is refused before its first turn, by the limit that was set", () => {
  const text = scene({ objs: [mirror("1/0", 0, 0, 1, { for: "i=1:1:10^15" })] });
  expect(errorOf(() => parseMaze(text, { limits: { maxSegments: 9 } })).message).toMatch(
    /more than 9 segments.*--max-segments/,
  );
});

test("loops nest with the first outermost, run either way, and heed their condition", () => {
  const objs = [mirror("i", "j", "i + 1", "j", { for: ["i=0:1:1", "j=0.3:-0.1:0.1"], if: "i + j != 0.2" })];
  const starts = parseMaze(scene({ objs })).segments.map(({ from }) => `${from}`);
  expect(starts).toEqual(["0,3/10", "0,1/10", "1,3/10", "1,1/5", "1,1/10"]);
});

test("a module that turns another round a circle gives a true regular polygon", () => {
  const Edge = {
    params: ["t=0:0.01:2pi"],
    objs: [mirror("cos(t)", "sin(t)", "cos(t + 2pi/5)", "sin(t + 2pi/5)")],
  };
  const objs = [{ for: "t=0:2pi/5:2pi-0.0001", type: "ModuleObj", module: "Edge", params: { t: "`t`" } }];
  const regular = { sides: 5, from: [1, 0], to: ["cos(72deg)", "sin(72deg)"] };
  expect(endsOf(parseMaze(scene({ objs }, {}, { Edge })))).toEqual(
    endsOf(createMaze({ polygons: [{ regular }] })),
  );
});

test("a formula that plays no part need not be plain", () => {
  const objs = [mirror(0, 0, 1, 1, { name: "`random()`" }), { type: "TextLabel", x: "`exp(1)`" }];
  expect(parseMaze(scene({ objs })).segments).toHaveLength(1);
});

test.each([
  [{ objs: [{ type: "ModuleObj", module: "M" }] }, /--max-depth/],
  [{ objs: [{ type: "ModuleObj", module: "N" }] }, /no module "N"/],
  [{ objs: [mirror(0, 0, 1, 1, { for: "i=0:0:1" })] }, /step of 0/],
  [{ objs: [mirror("9^9^9", 0, 1, 1)] }, /--max-digits/],
  [{ objs: [{ type: "Glass" }] }, /glass/],
])("the module %j is refused", (module, cause) => {
  expect(errorOf(() => parseMaze(scene(module))).message).toMatch(cause);
});

test("a light placed by a decimal angle leaves the others their numbers", () => {
  const text = scene({ objs: ["`cos(22.3 deg)`", 7].map((x) => ({ type: "PointSource", x, y: 0 })) });
  expect([0, 1].map((ray) => `${parseMaze(text, { ray }).lamp.start}`)).toEqual(["7,0", "cos(22.3deg),0"]);
});
