import fc from "fast-check";
import { expect, test } from "vitest";
import { drawMaze } from "../../src/draw/draw.js";
import { defaultLimits } from "../../src/errors/limits.js";
import { MazeError } from "../../src/errors/maze-error.js";
import { createMaze, parseMaze, readRays, stringifyMaze } from "../../src/formats/index.js";
import { parseJson } from "../../src/formats/json/parse.js";
import * as real from "../../src/formats/real.js";
import { CLEAN, plain, SEED, utf8 } from "./support.js";

const RUNS = { ...SEED, numRuns: 1000 };
const SLOW = { timeout: 120_000 };
const SAFE_TO_PRINT = /^\P{Cc}{1,900}$/u;
const SCENE = `{"version": 5, "simulateColors": true, "objs": [{"type": "Ruler"},
  {"type": "Mirror", "p1": {"x": 0, "y": 0}, "p2": {"x": 9.5, "y": 0}, "filter": false},
  {"type": "SingleRay", "p1": {"x": 1, "y": 2}, "p2": {"x": 3, "y": 1}}]}`;
const TOKENS = [
  ..."<>=()`*^x\"'\\/,:;[]{}-.0e#\n\t\0\x1b−",
  "/*",
  "null",
  "true",
  "[]",
  "{}",
  "e99999",
  "/0",
  "\\u",
];

/** The bytes of `text` after a few cuts, insertions and copies. */
function mutationsOf(text) {
  const insert = fc.oneof(
    fc.constantFrom("", ...TOKENS).map(utf8),
    fc.uint8Array({ maxLength: 2 }),
    fc.tuple(fc.nat(text.length), fc.nat(30)).map(([start, size]) => utf8(text.slice(start, start + size))),
  );
  return fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(3), insert), { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce(
        (bytes, [at, cut, added]) => Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + cut)]),
        utf8(text),
      ),
    );
}

/** Fails unless the error is a MazeError that is short and safe to print. */
function expectClean(error) {
  if (!(error instanceof MazeError)) throw error;
  expect(error.message + (error.place?.path ?? "")).toMatch(SAFE_TO_PRINT);
}

/** The result, or undefined after a clean error. */
function attempt(read) {
  try {
    return read();
  } catch (error) {
    expectClean(error);
    return undefined;
  }
}

test.each([
  ["maze file", CLEAN],
  ["scene", SCENE],
])("a mutated %s gives a MazeError or a maze that round-trips", SLOW, (_, text) => {
  let accepted = 0;
  fc.assert(
    fc.property(mutationsOf(text), (bytes) => {
      const maze = attempt(() => parseMaze(bytes));
      if (maze === undefined) return;
      accepted++;
      expect(parseMaze(stringifyMaze(maze))).toEqual(maze);
    }),
    RUNS,
  );
  expect(accepted).toBeGreaterThan(20);
});

test.each([
  ["grid", "######\n#>.\\.#\n#.#/x#\n######\n"],
  ["list of points", "x,y\n0,0\n4.5,0\n4,3 # top\n0,3\n"],
  ["table of segments", "0 0 1 sqrt(2)\n1/2 1 2 3\n"],
  ["JSON list", '[[[0, 0], [1, 2]], [3, 4, 5, 6], {"from": [1, 1], "to": [2, 0]}]'],
  [
    "maze file of version 2",
    `{polygons: [{regular: {sides: 5, from: [0, 0], to: [1, 0]}}], ray: {start: [1, 1], direction: "30deg"},
      lamp: {start: [0, 0], range: {facing: {degrees: 45}, degrees: 9}}, yDown: true}`,
  ],
  [
    "drawing",
    `<svg viewBox="0 0 9 9"><style>.a{stroke:red}</style><g id="g" transform="rotate(30) scale(2)">
      <path class="a" d="m1 1h2v.5l-1-1z"/><rect width="50%" height="1mm"/></g><use href="#g" x="7"/></svg>`,
  ],
  [
    "scene with a module",
    `{objs: [{type: "ModuleObj", module: "M", points: [{x: 1, y: 2}]}, {type: "led", p1: [0, 0], p2: [1, 0], p: 9}],
      modules: {M: {params: ["N=1:1:9:3"], vars: ["a=pi/N"], objs: [{for: "i=1:1:N", if: "i!=2", type: "Mirror",
      p1: {x: "\`x_1*i\`", y: 0}, p2: {x: "\`cos(a*i)\`", y: "\`y_1^2\`"}}]}}}`,
  ],
])("a mutated %s gives a MazeError or a maze at any angle that round-trips", SLOW, (_, text) => {
  const options = { limits: { maxSegments: 50, maxDigits: 200 } };
  let accepted = 0;
  fc.assert(
    fc.property(mutationsOf(text), (bytes) => {
      const maze = attempt(() => real.parseMaze(bytes, options));
      if (maze === undefined) return;
      accepted++;
      expect(plain(real.parseMaze(real.stringifyMaze(maze)))).toEqual(plain(maze));
    }),
    { ...SEED, numRuns: 400 },
  );
  expect(accepted).toBeGreaterThan(5);
});

test.each([
  ["list of rings", "# room\n0 0\n9 0\n0 9\n\n(1, 1)\n(2, 1)\n(1, 2)\n"],
  ["list of tuples", "rings = [((0, 0), (9, 0), (0, 9)), {{1, 1}, {2, 1}, {1, 2.5}}]"],
  ["WKT", "GEOMETRYCOLLECTION (POINT (1 1), POLYGON Z ((0 0 1, 9 0 1, 0 9 1)))\nLINESTRING (0 0, 1.5 2)"],
  [
    "GeoJSON",
    `{"type": "FeatureCollection", "features": [{"type": "Feature", "geometry":
      {"type": "MultiLineString", "coordinates": [[[0, 0, 1], [9, 0.5]], [[1, 1], [2, 1]]]}}]}`,
  ],
  ["line art with its size", "3 7\n+--+--+\n|S    |\n+  +--+\n"],
  ["matrix of tiles", "[[1, 1, 1],\n[0, 12, 0],\n[1, 0, 1]]", { legend: "0=empty,1=wall,12=/" }],
  [
    "drawing with styles",
    `<svg viewBox="0 0 9 9"><style>@layer a{g>.a:not(#b){stroke:var(--c,#f008);rect{x:1px}}}
      @media (width>1px){:nth-child(2n){transform:scale(2) translate(1px,5%);transform-origin:left}}</style>
      <g style="--c:rgb(1 2 3);rotate:90deg"><path class="a" d="M1 1h2v1"/><circle r="1"/></g></svg>`,
    { skipCurves: true },
  ],
  [
    "drawing with entities",
    `<!DOCTYPE svg [<!ENTITY n "2"><!ENTITY l "<line x2='&n;'/>"><!ATTLIST line stroke CDATA "url(#g) red">]>
      <svg xmlns:s="http://www.w3.org/2000/svg"><switch><s:g systemLanguage="en" clip-path="url(#c)">&l;</s:g></switch>
      <linearGradient id="g"><stop/></linearGradient><clipPath id="c"><rect width="1" height="1"/></clipPath></svg>`,
  ],
  ["picture", drawMaze(parseMaze("[[0, 0, 2, 2]]"))],
  [
    "module with statements",
    `{objs: [{type: "ModuleObj", module: "M"}], modules: {M: {numPoints: 1, vars: ["θ=2; f(a,b)=max(a,b,θ)"],
      objs: [{for: ["i=0:1:2"], if: "i>0 and 1/i<2", type: "Mirror", p1: [0, 0], p2: {x: "\`f(i,x_1)\`", y: 1}}]}}}`,
  ],
])(
  "a mutated %s gives a MazeError, or clean warnings and a maze that round-trips",
  SLOW,
  (_, text, given) => {
    const options = { ...given, limits: { maxSegments: 50, maxDigits: 200 } };
    expect(real.parseMaze(text, options).segments.length).toBeGreaterThan(0);
    let accepted = 0;
    fc.assert(
      fc.property(mutationsOf(text), (bytes) => {
        const { maze, warnings } = attempt(() => real.readMaze(bytes, options)) ?? {};
        if (maze === undefined) return;
        accepted++;
        for (const { message } of warnings) expect(message).toMatch(SAFE_TO_PRINT);
        expect(plain(real.parseMaze(real.stringifyMaze(maze)))).toEqual(plain(maze));
      }),
      { ...SEED, numRuns: Number(process.env.MUTATIONS ?? 200) },
    );
    expect(accepted).toBeGreaterThan(0);
  },
);

test("the shortcut for clean segments accepts nothing that the parser reads otherwise", SLOW, () => {
  const list = '[{"from":[2.5,"-1"],"to":["40/3",-1],"right":"wall"}, {"from":[0,3],"to":[0,70]}]';
  fc.assert(
    fc.property(mutationsOf(list), (bytes) => {
      const short = attempt(() => parseMaze(`{"segments": ${bytes}}`));
      const tree = () => parseJson(`{"segments": ${bytes}}`, defaultLimits);
      expect(short).toEqual(attempt(() => createMaze(tree())));
    }),
    RUNS,
  );
});

test.each(['{"start": [1, "1/2"], "direction": [-3, 4]}', '1,"2.5",-3,4', "x y dx dy"])(
  "mutations of the line %j throw only MazeError",
  SLOW,
  (line) =>
    fc.assert(
      fc.asyncProperty(mutationsOf(line), async (bytes) => {
        try {
          for await (const { error } of readRays(bytes)) if (error) expectClean(error);
        } catch (error) {
          expectClean(error);
        }
      }),
      RUNS,
    ),
);

test("createMaze throws only MazeError, whatever it is given", SLOW, () => {
  const key = fc.constantFrom(
    "segments",
    "polygons",
    "points",
    "ray",
    "start",
    "from",
    "to",
    "x",
    "numerator",
  );
  const options = { key, withBigInt: true, withMap: true, withSparseArray: true, withNullPrototype: true };
  fc.assert(
    fc.property(fc.anything(options), (input) => void attempt(() => createMaze(input))),
    RUNS,
  );
});

test("the parser agrees with JSON.parse, but keeps numbers as text", () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.jsonValue({ maxDepth: 0, stringUnit: "binary" }),
      fc.array(tie("tree"), { maxLength: 4 }),
      fc.dictionary(fc.stringMatching(/^[a-z]*$/), tie("tree"), { maxKeys: 4 }),
    ),
  }));
  fc.assert(
    fc.property(tree, fc.nat(2), (value, indent) => {
      const text = JSON.stringify(value, null, indent);
      const expected = JSON.parse(text, (_, x) => (typeof x === "number" ? `${x}` : x));
      expect(parseJson(text, defaultLimits)).toEqual(expected);
    }),
    { ...SEED, numRuns: 500 },
  );
});
