import fc from "fast-check";
import { expect, test } from "vitest";
import { parseMaze, readMaze } from "../../../src/formats/real.js";
import { endsOf, errorOf, SEED } from "../support.js";

const closed = (ring) => [...ring, ring[0]];
const rows = (ring, separator) => ring.map((point) => point.join(separator)).join("\n");
const nested = (list, [open, close]) =>
  Array.isArray(list) ? open + list.map((item) => nested(item, [open, close])).join(", ") + close : list;

/** Each way to write an outline and its holes. */
const FORMS = {
  "groups parted by blank lines": (rings) => rings.map((ring) => rows(ring, " ")).join("\n\n"),
  "groups under comments": (rings) =>
    rings.map((ring) => `# ring\r\n${rows(closed(ring), ",")}`).join("\r\n"),
  "a column that numbers the rings": (rings) =>
    ["ring,x,y", ...rings.flatMap((ring, index) => ring.map((point) => `${index},${point}`))].join("\n"),
  "a line for each ring": (rings) =>
    rings.map((ring) => ring.map((point) => `(${point})`).join(" ")).join("\n"),
  JSON: (rings) => JSON.stringify(rings),
  "Python's tuples": (rings) => `rings = ${nested(rings, "()")}`,
  "Mathematica's lists": (rings) => nested(rings, "{}"),
  WKT: (rings) => `POLYGON (${rings.map((ring) => `(${rows(closed(ring), " ").replaceAll("\n", ", ")})`)})`,
  GeoJSON: (rings) => JSON.stringify({ type: "Polygon", coordinates: rings.map(closed) }),
};

test.each(Object.keys(FORMS))("an outline and its holes, as %s, are those polygons and no more", (form) => {
  const coordinate = fc.integer({ min: -16, max: 16 }).map((quarters) => quarters / 4);
  const hole = fc.uniqueArray(fc.tuple(coordinate, coordinate), {
    minLength: 3,
    maxLength: 5,
    selector: String,
  });
  const outline = [
    [-5, -5],
    [5, -5],
    [5, 5],
    [-5, 5],
  ];
  fc.assert(
    fc.property(fc.array(hole, { minLength: 1, maxLength: 3 }), fc.nat(3), (holes, place) => {
      const rings = holes.toSpliced(place, 0, outline);
      const { maze, warnings } = readMaze(FORMS[form](rings));
      const ends = maze.segments.map(({ from, to }) => [from, to].map((end) => end.map((x) => x.toNumber())));
      const edges = rings.flatMap((ring) => ring.map((point, i) => [point, closed(ring)[i + 1]]));
      expect([ends, warnings]).toEqual([edges, []]);
    }),
    { ...SEED, numRuns: 25 },
  );
});

test("open groups side by side are one polygon, with a warning whose cure parts them", () => {
  const text = "0 0\n1 0\n0 1\n\n5 0\n6 0\n5 1\n";
  const { maze, warnings } = readMaze(text);
  expect(endsOf(maze)).toContain("0,1 5,0");
  expect(warnings).toMatchObject([{ code: "rings", place: { line: 5 }, cure: { values: { rings: true } } }]);
  expect(endsOf(parseMaze(text, { rings: true })).join(" | ")).toBe(
    "0,0 1,0 | 1,0 0,1 | 0,1 0,0 | 5,0 6,0 | 6,0 5,1 | 5,1 5,0",
  );
  expect(readMaze(text, { rings: false })).toMatchObject({ maze, warnings: [] });
});

test.each(["0 0\n9 0\n\n9 9\n0 9\n\n1 1\n2 1\n1 2", "0 0\n9 0\n9 9\n0 9\n\n1 1\n\n2 1\n1 2"])(
  "a stray blank line in %j does not join the rings in silence",
  (text) => {
    expect(readMaze(text).warnings).toMatchObject([{ code: "rings" }]);
  },
);

test("the stretches of one outline have no warning", () => {
  expect(readMaze("# south\n0 0\n4 -1\n9 0\n# north\n9 9\n0 9").warnings).toEqual([]);
});

test("closed groups side by side are polygons", () => {
  expect(endsOf(parseMaze("0 0\n1 0\n0 1\n0 0\n\n5 0\n6 0\n5 1\n5 0"))).not.toContain("0,0 5,0");
});

test.each([
  "[(0, 0), (2.5, 0), (0, 2.5)]",
  "const room = [[0, 0], [2.5, 0], [0, 2.5]];",
  "np.array([[0., 0.],\n [2.5, 0.],\n [0., 2.5]])",
  "[[0.  0. ]\n [2.5 0. ]\n [0.  2.5]]",
  "{0, 0}, {2.5, 0}, {0, 2.5}",
])("%j is a triangle", (text) => {
  expect(endsOf(parseMaze(text))).toEqual(["0,0 5/2,0", "5/2,0 0,5/2", "0,5/2 0,0"]);
});

test("points in space are not blamed on a comma", () => {
  expect(errorOf(() => parseMaze("[[0, 0, 1], [1, 0, 1], [0, 1, 1]]")).message).toMatch(/keep only x and y/);
});
