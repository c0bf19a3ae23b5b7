import { posix } from "node:path";
import { expect, test } from "vitest";

const sources = import.meta.glob("../src/**/*.{ts,tsx}", { eager: true, import: "default", query: "?raw" });

/** The files that import themselves by way of others. Imports of types count. */
function filesOnCycles(files) {
  const stem = (path) => path.replace(/\.(js|tsx?)$/, "");
  const imports = new Map(
    Object.entries(files).map(([path, text]) => [
      stem(path),
      [...text.matchAll(/(?:from |import[ (])"(\.[^"]+)"/g)].map(([, name]) =>
        stem(posix.join(path, "..", name)),
      ),
    ]),
  );
  return [...imports.keys()].filter((file) => {
    const reached = new Set(imports.get(file));
    for (const other of reached) for (const next of imports.get(other) ?? []) reached.add(next);
    return reached.has(file);
  });
}

test("no file of the demo lies on a cycle of imports", () => {
  expect(filesOnCycles(sources)).toEqual([]);
});

test("a cycle would be found, even one of types", () => {
  const closing = { "../src/work/jobs/race.ts": 'import type { JobName } from "../protocol.js";' };
  expect(filesOnCycles({ ...sources, ...closing })).toContain("../src/work/protocol");
});
