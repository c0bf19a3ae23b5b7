import { readdirSync, readFileSync } from "node:fs";
import { parseMaze, stringifyMaze } from "@mirror-maze/maze/real";
import { defineConfig, type Plugin } from "vitest/config";

const EXAMPLES = new URL("../../examples/", import.meta.url);

/** Reads the examples at build time, so that the page itself needs none of the readers of files. */
const examples: Plugin = {
  name: "examples",
  resolveId: (id) => (id === "virtual:examples" ? `\0${id}` : undefined),
  load(id) {
    if (id !== "\0virtual:examples") return undefined;
    const names = readdirSync(EXAMPLES).filter((name) => /\.(json|txt)$/.test(name));
    const entries = names.sort().map((name) => {
      const file = stringifyMaze(parseMaze(readFileSync(new URL(name, EXAMPLES))));
      return `${JSON.stringify(name)}: ${file}`;
    });
    return `export default { ${entries.join(",")} };`;
  },
};

export default defineConfig({
  plugins: [examples],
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
