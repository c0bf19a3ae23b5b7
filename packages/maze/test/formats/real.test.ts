import { Real } from "@mirror-maze/reals";
import { expect, test } from "vitest";
import * as lattice from "../../src/formats/index.js";
import {
  createMaze,
  parseDirection,
  parseMaze,
  parseNumber,
  readRays,
  stringifyMaze,
} from "../../src/formats/real.js";
import { Rational } from "../../src/numbers/rational.js";
import { CLEAN, endsOf, errorOf, plain } from "./support.js";

const regular = (sides, more) => ({ polygons: [{ regular: { sides, from: [1, 2], to: [4, 6] }, ...more }] });
const onPage = (name, [x, y]) =>
  name === "square"
    ? [x.toNumber(), y.toNumber()]
    : [x.toNumber() + y.toNumber() / 2, (y.toNumber() * 3 ** 0.5) / 2];

test("a lattice maze is the same through both entries", () => {
  expect(parseMaze(CLEAN)).toStrictEqual(lattice.parseMaze(CLEAN));
  expect(stringifyMaze(parseMaze(CLEAN))).toBe(lattice.stringifyMaze(lattice.parseMaze(CLEAN)));
});

test("a rational value is a Rational however it is written", () => {
  expect(parseNumber("cos(60deg)")).toStrictEqual(new Rational(1, 2));
  expect(createMaze({ targets: [[Real.sqrt(4), "sqrt(2)^2"]] }).targets).toStrictEqual([
    [new Rational(2), new Rational(2)],
  ]);
  expect(parseMaze('{"targets": [[1/2+1/3, sqrt(2)]]}').targets[0].map(String)).toEqual(["5/6", "sqrt(2)"]);
});

test.each(["square", "triangular"])("on the %s lattice, degrees give the vector at that angle", (name) => {
  for (let degrees = -390; degrees <= 390; degrees += 15) {
    const direction = parseDirection(`${degrees}deg`, { lattice: name });
    const [x, y] = onPage(name, direction);
    const isPrimitive = degrees % (name === "square" ? 45 : 30) === 0;
    expect(direction.every((value) => value.denominator === 1n)).toBe(isPrimitive);
    const length = isPrimitive ? Math.hypot(x, y) : 1;
    expect(x / length).toBeCloseTo(Math.cos((degrees * Math.PI) / 180), 12);
    expect(y / length).toBeCloseTo(Math.sin((degrees * Math.PI) / 180), 12);
  }
});

test.each([3, 4, 5, 6, 7, 12])(
  "a regular polygon of %i sides closes, anticlockwise, with equal edges",
  (sides) => {
    for (const name of ["square", "triangular"]) {
      const { segments } = createMaze({ ...regular(sides, { outside: "wall" }), lattice: name });
      const edges = segments.map(({ from, to }) =>
        onPage(name, to).map((x, axis) => x - onPage(name, from)[axis]),
      );
      expect(segments.map(({ left, right }) => left + right)).toEqual(Array(sides).fill("mirrorwall"));
      edges.forEach(([x, y], index) => {
        const angle = Math.atan2(edges[0][1], edges[0][0]) + (2 * Math.PI * index) / sides;
        expect(
          Math.hypot(
            x - Math.hypot(...edges[0]) * Math.cos(angle),
            y - Math.hypot(...edges[0]) * Math.sin(angle),
          ),
        ).toBeLessThan(1e-9);
      });
    }
  },
);

test.each([
  [regular(5), "polygons[0].regular"],
  [{ targets: [[0, "sqrt(2)"]] }, "targets[0][1]"],
  [{ targets: [[Real.sqrt(2), 0]] }, "targets[0][0]"],
  [{ ray: { start: [0, 0], direction: { degrees: 30 } } }, "ray.direction"],
])("the entry for lattices refuses %j, and names the other entry", (input, path) => {
  expect(errorOf(() => lattice.createMaze(input))).toMatchObject({
    cure: { advice: expect.stringContaining("@mirror-maze/maze/real") },
    place: { path },
  });
});

test.each([
  [regular(2.5), "bad-value"],
  [regular(1e9), "limit"],
  [regular(1009), "limit"],
  [regular(3, { points: [] }), "bad-value"],
])("%j is refused", (input, code) => {
  expect(errorOf(() => createMaze(input)).code).toBe(code);
});

test.each([
  regular(5),
  { corners: "graze" },
  { yDown: true },
  { ray: { start: [0, 0], direction: [1, 2], meetsStart: true } },
  { ray: { start: [0, 0], direction: "30°" } },
  { beam: { from: [0, 0], to: [0, 1], direction: { degrees: 45 } } },
  { lamp: { start: [1, 1], range: { facing: [0, 1], degrees: 22.5 } } },
])("%j is written as version 2, and survives its file and a structured clone", (input) => {
  const maze = createMaze(input);
  const text = stringifyMaze(maze);
  expect(JSON.parse(text).version).toBe(2);
  expect(plain(parseMaze(text))).toEqual(plain(maze));
  expect(plain(createMaze(structuredClone(maze)))).toEqual(plain(maze));
  expect(stringifyMaze(structuredClone(maze))).toBe(text);
});

test("a ray with no direction is a lamp, and a polygon's inside is found at any angle", () => {
  expect(plain(createMaze({ ray: { start: [1, 2] } }).lamp)).toEqual({ start: ["1", "2"] });
  const maze = createMaze({
    polygons: [
      {
        points: [
          [0, 0],
          [0, "sqrt(2)"],
          ["sqrt(3)", 0],
        ],
        outside: "wall",
      },
    ],
  });
  expect([endsOf(maze)[0], maze.segments[0].left]).toEqual(["0,0 0,sqrt(2)", "wall"]);
});

test("a rays file may have irrational numbers and degrees", async () => {
  const directions = [];
  for await (const { ray } of readRays(
    '0 0 1 sqrt(2)\n0,0,30deg\n{"start": [0, 0], "direction": {"degrees": 90}}',
  )) {
    directions.push(`${ray.direction}`);
  }
  expect(directions).toEqual(["1,sqrt(2)", "sqrt(3)/2,1/2", "0,1"]);
});

test("a direction may have any angle, but a regular polygon needs a small field", () => {
  expect(`${parseDirection("33.3333deg")}`).toBe("cos(33.3333deg),cos(56.6667deg)");
  expect(errorOf(() => createMaze(regular(1009))).problem).toMatch(/^a regular polygon of 1009 sides needs/);
});
