import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { importsOf } from "../src/imports.js";
import { root } from "../src/repository.js";
import { emptyFolder, expectWorkingCommand, projectWith, run } from "./project.js";

const LIBRARIES = ["packages/reals", "packages/normal-curves", "packages/iet", "packages/maze"];
const PACKAGES = [...LIBRARIES, "apps/cli"];
const tool = (name) => join(root, "node_modules/.bin", name);
const tarballs = {};

beforeAll(() => {
  const folder = emptyFolder();
  for (const path of PACKAGES) {
    const [{ filename }] = JSON.parse(run(folder, "npm", "pack", "--json", join(root, path)));
    tarballs[path] = join(folder, filename);
  }
});

/** Saves a program in a project, checks it under strict TypeScript in both module systems, and runs both. */
function outputsOf(project, program) {
  for (const name of ["use.mts", "use.cts"]) writeFileSync(join(project, name), program);
  run(project, tool("tsc"), "--strict", "--module", "node16", "--target", "es2022", "use.mts", "use.cts");
  return ["use.mjs", "use.cjs"].map((name) => run(project, "node", name));
}

test.each(PACKAGES)("publint accepts %s", (path) => {
  expect(run(root, tool("publint"), "--strict", "--level", "warning", tarballs[path])).toContain("All good");
});

test.each(LIBRARIES)("the types of %s resolve under every module setting", (path) => {
  expect(run(root, tool("attw"), tarballs[path])).toContain("No problems found");
});

describe("iet alone", () => {
  let project = "";
  beforeAll(() => {
    project = projectWith(tarballs["packages/iet"]);
  });

  test("brings no other package", () => {
    expect(run(project, "npm", "ls", "--all", "--parseable").split("\n").slice(1)).toEqual([
      expect.stringMatching(/@mirror-maze.iet$/),
    ]);
  });

  test("works from ESM, CommonJS and strict TypeScript", () => {
    const program = `
      import { IntervalExchange } from "@mirror-maze/iet";
      const rotation = IntervalExchange.fromPermutation([6n, 1], [1, 0]);
      const value: bigint = rotation.iterate(0n, 10n ** 30n + 2n);
      // @ts-expect-error: the declarations are not "any".
      const text: string = rotation.size;
      console.log(String(value));`;
    expect(outputsOf(project, program)).toEqual(["3", "3"]);
  });
});

test("reals works alone", () => {
  const program = `
    import { Real } from "@mirror-maze/reals";
    import { parseFraction } from "@mirror-maze/reals/syntax";
    const half: bigint = parseFraction("2^-1").denominator;
    console.log(Real.sqrt(half).toDecimal(5));`;
  expect(outputsOf(projectWith(tarballs["packages/reals"]), program)).toEqual(["1.4142", "1.4142"]);
});

describe("the five packages together", () => {
  let project = "";
  beforeAll(() => {
    project = projectWith(...Object.values(tarballs));
  });

  test("trace and draw from ESM, CommonJS and strict TypeScript, with one MazeError class", () => {
    const program = `
      import { createMaze, MazeError, trace } from "@mirror-maze/maze";
      import { drawMaze } from "@mirror-maze/maze/draw";
      const maze = createMaze({
        polygons: [{ points: [[0, 0], [7, 0], [7, 4], [0, 4]] }],
        ray: { start: [0, 0], direction: [1, 1] },
      });
      const bounces: bigint = trace(maze, { method: "surface" }).bounces;
      try {
        drawMaze(maze, { width: -1 });
      } catch (error) {
        console.log(String(bounces), drawMaze(maze).slice(0, 4), error instanceof MazeError);
      }`;
    expect(outputsOf(project, program)).toEqual(["9 <svg true", "9 <svg true"]);
  });

  test("take any angle, and real exchanges, from ESM, CommonJS and strict TypeScript", () => {
    const program = `
      import { RealIntervalExchange } from "@mirror-maze/iet/real";
      import { createMaze, trace } from "@mirror-maze/maze/real";
      import { Real } from "@mirror-maze/reals";
      const pentagon = createMaze({
        polygons: [{ regular: { sides: 5, from: [0, 0], to: [1, 0] } }],
        ray: { start: ["1/200", 0], direction: [1, "sin(72deg)"] },
      });
      const { bounces, time } = trace(pentagon);
      const rotation = RealIntervalExchange.fromPermutation([Real.parse("1"), Real.parse("sqrt(2)")], [1, 0]);
      const image: Real = rotation.iterate(Real.parse("0"), 1);
      console.log(String(bounces), time instanceof Real, image.toDecimal(5));`;
    expect(outputsOf(project, program)).toEqual(["230 true 1.4142", "230 true 1.4142"]);
  });

  test("give a working mirror-maze", () => {
    expectWorkingCommand(join(project, "node_modules/.bin/mirror-maze"));
  });

  test.each(PACKAGES)("%s imports only what it declares, and so no private package", (path) => {
    const folder = join(project, "node_modules/@mirror-maze", path.split("/")[1]);
    const { dependencies, peerDependencies } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const declared = ["./", ...Object.keys({ ...dependencies, ...peerDependencies })];
    const undeclared = readdirSync(join(folder, "dist"))
      .flatMap((name) => importsOf(name, readFileSync(join(folder, "dist", name), "utf8")))
      .filter(
        ({ specifier }) => !isBuiltin(specifier) && !declared.some((name) => specifier.startsWith(name)),
      );
    expect(undeclared).toEqual([]);
  });
});
