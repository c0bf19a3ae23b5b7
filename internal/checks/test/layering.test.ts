import { expect, test } from "vitest";
import { layeringViolations } from "../src/layering.js";
import { LAYERS } from "../src/layers.js";
import { listFiles, readText } from "../src/repository.js";

const paths = listFiles();

/** The violations in the repository's manifests with these source files alone. */
function violationsIn(sources) {
  const manifests = paths.filter((path) => path.endsWith("package.json"));
  return layeringViolations(
    [...manifests, ...Object.keys(sources)],
    (path) => sources[path] ?? readText(path),
  );
}

test("no import in the repository goes against the layering", () => {
  expect(paths).toContain("packages/maze/src/core/rules/stepper.ts");
  expect(layeringViolations(paths, readText)).toEqual([]);
});

test("each layer may import only earlier ones, and the contributors' guide lists them all", () => {
  const names = Object.keys(LAYERS);
  for (const [rank, name] of names.entries()) {
    const isReached = (later) =>
      LAYERS[name].some(
        (folder) =>
          `${later}/`.startsWith(`${folder}/`) ||
          (`${folder}/`.startsWith(`${later}/`) && !name.startsWith(later)),
      );
    expect(names.slice(rank + 1).filter(isReached)).toEqual([]);
    expect(readText("CONTRIBUTING.md")).toContain(`| \`${name}\``);
  }
});

test("a circle of files is found, even one of types", () => {
  const violations = violationsIn({
    "packages/iet/src/a.ts": 'import type { B } from "./b.js"',
    "packages/iet/src/b.ts": 'import { a } from "./a.js"',
  });
  expect(violations).toEqual([expect.stringContaining("in a circle")]);
});

test.each([
  ["packages/maze/src/a.ts", 'import "left-pad"', "does not declare"],
  ["packages/maze/src/a.ts", 'import "@mirror-maze/iet/src/index.js"', "does not export"],
  ["packages/maze/src/a.ts", 'export * from "../../iet/src/index.js"', "must stay in its package"],
  ["packages/maze/src/a.ts", 'import "@mirror-maze/cli"', "does not use an app"],
  ["packages/maze/src/a.ts", 'await import("node:fs")', "Node's API"],
  ["packages/maze/src/a.ts", 'require("fs")', "Node's API"],
  ["internal/integers/src/a.ts", '/// <reference types="node" />', "Node's API"],
  ["apps/cli/src/a.ts", 'import "@mirror-maze/demo"', "does not declare"],
  ["packages/normal-curves/src/a.ts", 'import "@mirror-maze/iet"', "knows nothing of the other layers"],
  ["packages/iet/src/a.ts", 'type M = import("@mirror-maze/maze").Maze', "knows nothing of mazes"],
  ["packages/iet/src/a.ts", 'import "@mirror-maze/normal-curves"', "only iet's surface entry"],
  ["packages/maze/src/queries/a.ts", 'import type { A } from "../formats/a.js"', "queries may import only"],
  [
    "packages/maze/src/core/reduce/a.ts",
    'import "../../geometry/lattice/a.js"',
    "core/reduce may import only",
  ],
  ["packages/maze/src/core/rules/stepper.ts", 'import "@mirror-maze/iet"', "shares no orbit code"],
  ["packages/maze/src/geometry/lattice/a.ts", 'import "@mirror-maze/iet/surface"', "shares no orbit code"],
  ["packages/reals/src/a.ts", 'import "@mirror-maze/iet"', "knows nothing of the other layers"],
  ["packages/iet/src/surface/a.ts", 'import "@mirror-maze/reals"', "only iet's real entry"],
  ["packages/iet/src/surface/a.ts", 'import "../induction/a.js"', "checks the induction"],
  ["packages/maze/src/index.ts", 'import "@mirror-maze/reals"', "no number field"],
  ["packages/maze/src/index.ts", 'import "./geometry/plane/a.js"', "no number field"],
  ["packages/maze/src/geometry/lattice/a.ts", 'import "../plane/a.js"', "geometry/lattice may import only"],
  ["packages/maze/src/queries/a.ts", 'import "../real.js"', "nothing imports an entry"],
  ["packages/maze/src/real.ts", "export const a = 1", "re-exports alone"],
  ["packages/maze/src/other/a.ts", 'import "../errors/a.js"', "not among the layers"],
  ["packages/reals/src/syntax/a.ts", 'import "../fields/a.js"', "bundle no number field"],
])("%s may not say %s", (path, text, reason) => {
  expect(violationsIn({ [path]: text }).join("\n")).toContain(reason);
});

test("a barrier holds through other files, unless only types pass", () => {
  const through = (keyword) =>
    violationsIn({
      "packages/maze/src/core/rules/stepper.ts": 'import { a } from "../../model/a.js"',
      "packages/maze/src/model/a.ts": `${keyword} { IntervalExchange } from "@mirror-maze/iet"`,
    });
  expect(through("import")).toEqual([expect.stringContaining("stepper.ts uses @mirror-maze/iet")]);
  expect(through("import type")).toEqual([]);
});
