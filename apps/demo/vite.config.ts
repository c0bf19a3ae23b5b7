import { readdirSync, readFileSync } from "node:fs";
import { parseMaze, stringifyMaze } from "@mirror-maze/maze/real";
import { defineConfig } from "vitest/config";

const EXAMPLES = new URL("../../examples/", import.meta.url);

/** The examples are read at build time, so that the page itself needs none of the readers of files. */
function exampleFiles(): Record<string, unknown> {
  const names = readdirSync(EXAMPLES).filter((name) => /\.(json|txt)$/.test(name));
  const read = (name: string) => JSON.parse(stringifyMaze(parseMaze(readFileSync(new URL(name, EXAMPLES)))));
  return Object.fromEntries(names.sort().map((name) => [name, read(name)]));
}

export default defineConfig({
  define: { EXAMPLE_FILES: JSON.stringify(exampleFiles()) },
  // Relative addresses let the build work under any sub-path.
  base: "./",
  build: { target: "es2022" },
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/browser/**"],
          testTimeout: 30_000,
        },
      },
      {
        test: {
          name: "browser",
          include: ["test/browser/*.test.ts"],
          globalSetup: "test/browser/serve.ts",
          fileParallelism: false,
          // These only end a test that hangs. The longest jobs take seconds, and many times that on a busy machine.
          testTimeout: 180_000,
          hookTimeout: 90_000,
          expect: { poll: { timeout: 60_000 } },
        },
      },
    ],
  },
});
