import { expect, test } from "vitest";
import { layeringViolations } from "../src/layering.js";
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
  expect(paths).toContain("packages/maze/src/rules/stepper.ts");
  expect(layeringViolations(paths, readText)).toEqual([]);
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
  ["packages/maze/src/solve/a.ts", 'import type { A } from "../read/a.js"', "neither the readers"],
  ["packages/maze/src/reduce/a.ts", 'import "../draw/index.js"', "nor the drawing"],
  ["packages/maze/src/rules/stepper.ts", 'import "@mirror-maze/iet"', "shares no orbit code"],
  ["packages/maze/src/lattice/a.ts", 'import "@mirror-maze/iet/surface"', "shares no orbit code"],
  ["packages/reals/src/a.ts", 'import "@mirror-maze/iet"', "knows nothing of the other layers"],
  ["packages/iet/src/surface/a.ts", 'import "@mirror-maze/reals"', "only iet's real entry"],
  ["packages/iet/src/surface/a.ts", 'import "../induction/a.js"', "checks the induction"],
  ["packages/maze/src/index.ts", 'import "@mirror-maze/reals"', "no number field"],
  ["packages/maze/src/index.ts", 'import "./plane/a.js"', "no number field"],
  ["packages/maze/src/rules/a.ts", 'import "../lattice/a.js"', "serve every kind of maze"],
  ["packages/maze/src/aim/a.ts", 'import "../draw/a.js"', "nor the drawing"],
  ["packages/maze/src/plane/a.ts", 'import "../read/a.js"', "neither the readers"],
  ["packages/reals/src/syntax/a.ts", 'import "../fields/a.js"', "bundle no number field"],
])("%s may not say %s", (path, text, reason) => {
  expect(violationsIn({ [path]: text }).join("\n")).toContain(reason);
});

test("a barrier holds through other files, unless only types pass", () => {
  const through = (keyword) =>
    violationsIn({
      "packages/maze/src/rules/stepper.ts": 'import { a } from "../model/a.js"',
      "packages/maze/src/model/a.ts": `${keyword} { IntervalExchange } from "@mirror-maze/iet"`,
    });
  expect(through("import")).toEqual([expect.stringContaining("stepper.ts uses @mirror-maze/iet")]);
  expect(through("import type")).toEqual([]);
});
