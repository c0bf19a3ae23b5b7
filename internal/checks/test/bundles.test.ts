import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

/** The minified code that a browser would load for this module. */
function bundle(contents) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", logLevel: "error", write: false })
    .outputFiles[0].text;
}

test("iet's total and partial exchanges bundle to at most 20 kB, gzipped", () => {
  const code = bundle(
    'export { ExchangeError, IntervalExchange, PartialIntervalExchange } from "@mirror-maze/iet"',
  );
  expect(gzipSync(code).length).toBeLessThanOrEqual(20_000);
});

/** Text that only one part of the code holds. */
const TELLTALES = {
  readers: ["SingleRay", "viewBox", "start+target", "utf-16", "LINESTRING", "DXF"],
  parsers: [
    "unclosed tag",
    "Max length exceeded",
    "Unknown pseudo-class",
    "Unmatched selector",
    "rebeccapurple",
  ],
  drawing: ["2000/svg", "stroke"],
  "maze files": ["$schema"],
  "number fields": ["joins two different roots", "not irreducible"],
};
const words = Object.values(TELLTALES).flat();

test("the whole library holds every telltale", () => {
  const code = bundle('export * from "@mirror-maze/maze/real"');
  expect(words.filter((word) => !code.includes(word))).toEqual([]);
});

test.each([
  ["prepare, reduce, trace, tracePath", "@mirror-maze/maze", []],
  ["createMaze, trace", "@mirror-maze/maze", ["maze files"]],
  ["createMaze, trace", "@mirror-maze/maze/real", ["maze files", "number fields"]],
])("a bundle of %s from %s holds no other part than %j", (names, entry, parts) => {
  const code = bundle(`export { ${names} } from "${entry}"`);
  const allowed = parts.flatMap((part) => TELLTALES[part]);
  expect(words.filter((word) => code.includes(word) && !allowed.includes(word))).toEqual([]);
});
