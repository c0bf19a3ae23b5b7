import { expect, test } from "vitest";
import { parseMaze, readMaze } from "../../../src/formats/real.js";
import { endsOf, errorOf } from "../support.js";

const TRIANGLE = "0,0 1,0 | 1,0 0,1 | 0,1 0,0";
const LINE = '{"type": "LineString", "coordinates": [[0, 0], [1, 0], [1, 0], [0.1, 1]]}';

test.each([
  ["linestring(0 0,1 0,1 0,.1 1e0)", "0,0 1,0 | 1,0 1/10,1"],
  ["SRID=4326;POLYGON Z ((0 0 5, 1 0 5, 0 1 5, 0 0 5))", TRIANGLE],
  [
    'wkt\n"MULTIPOLYGON (((0 0, 1 0, 0 1, 0 0)), EMPTY)"\n"LINESTRING M (2 2 7, 3 3 8)"',
    `${TRIANGLE} | 2,2 3,3`,
  ],
  ["GEOMETRYCOLLECTION (MULTILINESTRING ((0 0, 1 0), (2 0, 3 0)))", "0,0 1,0 | 2,0 3,0"],
  [LINE, "0,0 1,0 | 1,0 1/10,1"],
  [
    `{"type": "FeatureCollection", "features": [{"type": "Feature", "geometry": null},
      {"type": "Feature", "properties": {"a": 1, "A": 2},
       "geometry": {"type": "MultiPolygon", "coordinates": [[[[0, 0], [1, 0], [0, 1], [0, 0]]]]}}]}`,
    TRIANGLE,
  ],
])("%s is %s", (text, ends) => {
  const { maze, warnings } = readMaze(text);
  expect([endsOf(maze).join(" | "), warnings]).toEqual([ends, []]);
});

test.each([
  ["LINESTRING (0 0, 1 0)\nMULTIPOINT (5 5, (6 6))", /2 points/],
  ["LINESTRING Z (0 0 0,\n1 0 1)", /heights/],
  [`[${LINE},\n{"type": "Point", "coordinates": [5, 5]}]`, /1 point/],
])("what plays no part in %j is warned of", (text, problem) => {
  expect(readMaze(text).warnings).toMatchObject([
    { code: "left-out", problem: expect.stringMatching(problem), place: { line: 2 } },
  ]);
});

test.each([
  ["CIRCULARSTRING (0 0, 1 1, 2 0)", /CIRCULARSTRING is curved/],
  ["POLYGON ((0 0, 1 0, 0 1", /found "1"/],
  ["<POLYGON ((0 0, 1 0, ...))>", /shortened for printing/],
  ["POLYGON ((0 0, 1 0, 0 0))", /3 or more points/],
  ["POINT (0 0)", /no mirror/],
  ["GEOMETRYCOLLECTION (".repeat(5), /--max-depth/],
  ['{"type": "Polygon", "coordinates": [[0, 0], [1, 0], [0, 1]]}', /expected a position/],
  ['{"type": "Feature", "geometry": {"type": "Circle"}}', /"Circle"/],
])("%s is refused with its cause", (text, cause) => {
  expect(errorOf(() => parseMaze(text, { limits: { maxDepth: 4 } })).message).toMatch(cause);
});
