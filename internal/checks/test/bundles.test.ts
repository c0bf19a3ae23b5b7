import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

/** The minified code that a browser would load for this module. */
function bundle(contents) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles[0].text;
}

test("the exports of iet 0.1.0 bundle to at most 2 kB more than its 14,766 bytes, gzipped", () => {
  const code = bundle(
    'export { ExchangeError, IntervalExchange, PartialIntervalExchange } from "@mirror-maze/iet"',
  );
  expect(gzipSync(code).length).toBeLessThanOrEqual(14_766 + 2_000);
});

const TELLTALES = {
  "a reader": ["SingleRay", "polygons", "utf-16", "newer-version"],
  "the XML parser": ["unclosed tag"],
  "a number field": ["joins two different roots", "not irreducible"],
  "the drawing": ["2000/svg", "stroke"],
};

test.each(Object.entries(TELLTALES))(
  "a program that only traces lattice mazes bundles without %s",
  (_, words) => {
    const tracing = bundle('export { prepare, reduce, trace, tracePath } from "@mirror-maze/maze"');
    const all = bundle(
      'export * as real from "@mirror-maze/maze/real"; export * from "@mirror-maze/maze/draw"',
    );
    for (const word of words)
      expect([all.includes(word), tracing.includes(word)], word).toEqual([true, false]);
  },
);
