import { expect, test } from "vitest";
import { parseMaze, readMaze } from "../../../src/formats/index.js";
import * as real from "../../../src/formats/real.js";
import { endsOf, errorOf, plain } from "../support.js";

const line = (type, [x1, y1, x2, y2], more = {}) => ({
  type,
  p1: { x: x1, y: y1 },
  p2: { x: x2, y: y2 },
  ...more,
});
const scene = (objs, more = {}) => JSON.stringify({ version: 5, objs, ...more }, null, 1);
const mirror = line("Mirror", [0, 0, 10, 0]);
const blocker = line("Blocker", [0, 5, 5, 10]);
const ray = line("SingleRay", [0.1, 2, 0.3, 1.7]);

test("mirrors, blockers and the ray are read exactly, in the scene's own coordinates", () => {
  expect(plain(parseMaze(scene([mirror, ray, blocker], { name: "Two" })))).toEqual({
    name: "Two",
    segments: [
      { from: ["0", "0"], to: ["10", "0"], left: "mirror", right: "mirror" },
      { from: ["0", "5"], to: ["5", "10"], left: "wall", right: "wall" },
    ],
    ray: { start: ["1/10", "2"], direction: ["1/5", "-3/10"] },
    targets: [],
    corners: "stop",
    lattice: "square",
    yDown: true,
  });
});

test("an older scene, with its older names and tagged points, reads the same", () => {
  const older = (object, type) => ({ type, p1: { type: 1, ...object.p1, exist: true }, p2: object.p2 });
  const objs = [older(mirror, "mirror"), older(ray, "laser"), older(blocker, "blackline")];
  expect(parseMaze(scene(objs, { version: 2 }))).toEqual(parseMaze(scene([mirror, ray, blocker])));
});

test("decorations, detectors and settings change nothing", () => {
  const types = "TextLabel Ruler Protractor LineArrow Drawing Handle CropBox Detector text line power";
  const objs = [...types.split(" ").map((type) => line(type, [1, 2, 4, 9])), mirror, ray];
  const settings = { maxRayDepth: 3, scale: 2, modules: { unused: { objs: [{ type: "Glass" }] } } };
  expect(parseMaze(scene(objs, settings))).toEqual(parseMaze(scene([mirror, ray])));
});

test.each([
  ["IdealLens", "a lens"],
  ["lens", "a lens"],
  ["ArcMirror", "a curved mirror"],
  ["refractor", "glass"],
  ["BeamSplitter", "a beam splitter"],
  ["constructor", "unknown"],
])("%s is refused by name and place", (type, what) => {
  expect(
    errorOf(() => parseMaze(`{"objs": [${JSON.stringify(mirror)},\n {"type": "${type}"}]}`)),
  ).toMatchObject({
    code: "unsupported-object",
    message: expect.stringMatching(`"${type}" is .*${what}`),
    place: { path: "objs[1]", line: 2, column: 2 },
  });
});

test.each([
  [{ filter: true }, {}, true],
  [{ filter: true, wavelength: 550 }, {}, true],
  [{ filter: true, wavelength: 550.5 }, {}, false],
  [{ filter: true, wavelength: 620, bandwidth: 80 }, {}, true],
  [{ filter: true, wavelength: 620 }, { wavelength: 625 }, true],
  [{ filter: true }, { wavelength: 625 }, false],
  [{ filter: true, invert: true }, {}, false],
  [{ isDichroic: true, isDichroicFilter: true, wavelength: 620 }, {}, true],
])("the filter %j acts on the ray %j: %s", (keys, colour, acts) => {
  for (const settings of [{ simulateColors: true }, { colorMode: true }]) {
    const text = scene(
      [
        { ...mirror, ...keys },
        { ...blocker, ...keys },
        { ...ray, ...colour },
      ],
      settings,
    );
    expect(parseMaze(text).segments).toHaveLength(acts ? 2 : 0);
    expect(parseMaze(text, { ray: "none" }).segments).toHaveLength(acts ? 2 : 0);
  }
});

test("each ray meets the filters of its own colour", () => {
  const objs = [{ ...mirror, filter: true }, { ...ray, wavelength: 700 }, ray];
  const counts = [0, 1].map(
    (pick) => parseMaze(scene(objs, { simulateColors: true }), { ray: pick }).segments.length,
  );
  expect(counts).toEqual([0, 1]);
});

test.each([
  [{ filter: true }, { colorMode: "linear" }],
  [{ filter: false, invert: true }, { simulateColors: true }],
  [{ filter: 0, wavelength: 700 }, { simulateColors: true }],
  [{ filter: true, wavelength: 0 }, { simulateColors: true }],
])("the filter %j does nothing under %j, as in Ray Optics", (keys, settings) => {
  expect(parseMaze(scene([{ ...mirror, ...keys }], settings))).toEqual(parseMaze(scene([mirror])));
});

test("of several rays the caller picks one, and the error lists them", () => {
  const text = scene([ray, mirror, line("laser", [3, 4, 5, 5])]);
  expect(errorOf(() => parseMaze(text))).toMatchObject({
    code: "several-rays",
    message: expect.stringMatching(
      /0 is objs\[0\].*1 is objs\[2\], a ray from \(3, 4\) along \(2, 1\).*--ray/,
    ),
  });
  expect(plain(parseMaze(text, { ray: 1 }).ray)).toEqual({ start: ["3", "4"], direction: ["2", "1"] });
  expect(errorOf(() => parseMaze(text, { ray: 2 })).code).toBe("no-ray");
});

test("a caller with its own ray need not pick, and light sources are then no obstacle", () => {
  const text = scene([ray, ray, { type: "Beam" }, mirror]);
  expect(parseMaze(text, { ray: "none" })).toEqual(parseMaze(scene([mirror])));
});

test("a mirror at another angle is placed among all the scene's objects", () => {
  expect(errorOf(() => parseMaze(scene([ray, mirror, line("Mirror", [0, 0, 2, 1])])))).toMatchObject({
    code: "bad-angle",
    place: { path: "objs[2]" },
  });
});

test("a newer scene says so", () => {
  expect(errorOf(() => parseMaze(scene([], { version: "5.1" }))).code).toBe("newer-version");
});

test("a maze file's key in a scene is not dropped", () => {
  expect(errorOf(() => parseMaze(scene([], { corners: "reflect" }))).place.path).toBe("corners");
});

test("the first app's bare list, and its shortened names, read the same", () => {
  const expected = parseMaze(scene([ray, mirror]));
  expect(
    parseMaze(
      JSON.stringify([
        { ...ray, type: "laser" },
        { ...mirror, type: "mirror" },
      ]),
    ),
  ).toEqual(expected);
  const k = [
    { type: "laser", L: ray.p1, G: ray.p2 },
    { type: "ba", L: mirror.p1, G: mirror.p2 },
  ];
  expect(parseMaze(JSON.stringify({ k }))).toEqual(expected);
});

test("an aperture is two walls, and what has no length is passed over", () => {
  const aperture = line("Aperture", [0, 0, 9, 0], { p3: { x: 4, y: 0 }, p4: { x: 5, y: 0 } });
  const maze = parseMaze(scene([aperture, line("Mirror", [3, 3, 3, 3]), { ...aperture, p3: aperture.p1 }]));
  expect(endsOf(maze)).toEqual(["0,0 4,0", "5,0 9,0", "5,0 9,0"]);
  expect(maze.segments.flatMap(({ left, right }) => [left, right])).toEqual(Array(6).fill("wall"));
});

test("a beam shines as in the simulator, along (sin, cos) of atan2(dx, dy) + 90 degrees", () => {
  const { beam } = parseMaze(scene([line("Beam", [1, 1, 4, 5])]));
  const normal = Math.atan2(3, 4) + Math.PI / 2;
  const direction = [Math.sin(normal), Math.cos(normal)].map((x) => `${Math.round(5 * x)}`);
  expect(plain(beam)).toEqual({ from: ["1", "1"], to: ["4", "5"], direction });
});

test.each([
  [{ type: "PointSource", x: 1, y: 2 }, undefined],
  [{ type: "radiant", x: 1, y: 2, p: 0.5 }, undefined],
  [line("AngleSource", [1, 2, 3, 2]), { facing: ["2", "0"], degrees: "36001/1000" }],
  [line("led", [1, 2, 3, 2], { p: 40 }), { facing: ["2", "0"], degrees: "40" }],
  [line("AngleSource", [1, 2, 3, 2], { emisAngle: 360 }), undefined],
  [
    line("AngleSource", [1, 2, 3, 2], { emisAngle: 180, symmetric: false }),
    { facing: ["0", "2"], degrees: "180" },
  ],
])("%j is a lamp", (source, range) => {
  expect(plain(parseMaze(scene([source])).lamp)).toEqual({ start: ["1", "2"], range });
});

test("a range that begins at p2 faces half way through, at any angle", () => {
  const source = line("AngleSource", [0, 0, 2, 0], { emisAngle: 60, symmetric: false });
  expect(`${real.parseMaze(scene([source])).lamp.range.facing}`).toBe("sqrt(3),1");
});

test("a range at the simulator's default spread, 36.001 degrees, is exact, and is numbered last", () => {
  const range = line("AngleSource", [0, 0, 2, 0], { symmetric: false });
  const lampOf = (ray) => real.parseMaze(scene([range, { type: "PointSource", x: 1, y: 2 }]), { ray }).lamp;
  expect(`${lampOf(0).start}`).toBe("1,2");
  const [x, y] = lampOf(1).range.facing;
  expect(x.equals(real.parseNumber("2*cos(18.0005deg)"))).toBe(true);
  expect(y.equals(real.parseNumber("2*sin(18.0005deg)"))).toBe(true);
});

test("single rays are numbered before the other sources, and one reading lists them all", () => {
  const text = scene([{ type: "PointSource", x: 1, y: 2 }, line("Beam", [0, 0, 0, 1]), ray]);
  const { maze, format, sources } = readMaze(text, { ray: "first" });
  expect([format, ...sources.map(({ kind, path }) => `${kind} ${path}`)]).toEqual([
    "scene",
    "ray objs[2]",
    "lamp objs[0]",
    "beam objs[1]",
  ]);
  expect(maze).toEqual(parseMaze(scene([ray])));
  expect(parseMaze(text, { ray: 2 }).beam).toEqual(sources[2].beam);
  expect(errorOf(() => parseMaze(text)).code).toBe("several-rays");
});

test("a beam that spreads is refused, unless another source is picked", () => {
  const text = scene([line("Beam", [0, 0, 0, 1], { emisAngle: 5 }), ray]);
  expect(errorOf(() => parseMaze(text))).toMatchObject({
    code: "unsupported-object",
    place: { path: "objs[0]" },
  });
  expect(parseMaze(text, { ray: 0 })).toEqual(parseMaze(scene([ray])));
});
