import { expect, test } from "vitest";
import { parseMaze } from "../../src/formats/index.js";
import { errorOf } from "./support.js";

test.each([
  ["DXF", "  0\r\nSECTION\r\n  2\r\nENTITIES\r\n  0\r\nLINE\r\n", /CAD program/],
  ["PDF", "%PDF-1.7\n1 0 obj", /save it as SVG/],
  ["PNG", Buffer.from("89504e470d0a1a0a0000000d", "hex"), /straight lines/],
  ["KML", '<?xml version="1.0"?>\n<kml><Document/></kml>', /GeoJSON/],
  ["TopoJSON", '{"type": "Topology", "arcs": []}', /GeoJSON/],
  ["WKB", `010200000002000000${"0".repeat(64)}`, /WKT/],
  ["Tiled", '{"tilewidth": 16, "layers": []}', /CSV/],
  ["OBJ", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n", /section/],
])("a file of %s is named, with the way to convert it", (name, source, advice) => {
  const { problem, cure } = errorOf(() => parseMaze(source));
  expect(problem).toContain(name);
  expect(cure).toEqual({ advice: expect.stringMatching(advice) });
});

test("a drawing that mentions another format keeps its own error", () => {
  expect(errorOf(() => parseMaze('<svg><mxfile /><circle r="1"/></svg>')).problem).toMatch(/circle/);
});
