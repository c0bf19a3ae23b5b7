import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect } from "vitest";
import { root } from "../src/repository.js";

const scratch = mkdtempSync(join(tmpdir(), "mirror-maze-installs-"));
afterAll(() => rmSync(scratch, { recursive: true }));

/** A user's shell has none of what npm and pnpm set for the script that runs these tests. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache)$)|NODE_PATH$|NODE_ENV$|TURBO_HASH$)/.test(name),
  ),
);

/** Runs a command that must succeed, and returns its output. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  expect(status, `${command} ${args.join(" ")}\n${error ?? stdout + stderr}`).toBe(0);
  return stdout.trim();
}

/** An empty folder outside the repository. */
export function emptyFolder() {
  return mkdtempSync(join(scratch, "folder-"));
}

/** A new project with these packages installed by npm. */
export function projectWith(...packages) {
  const folder = emptyFolder();
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--no-audit", "--no-fund", ...packages);
  return folder;
}

/** Checks that an installed mirror-maze finds all that it loads late: the drawing, the PNG's font, its workers. */
export function expectWorkingCommand(command) {
  const answer = run(root, command, "trace", "examples/box.json", "--json");
  expect(JSON.parse(answer)).toMatchObject({ fate: "corner", bounces: "9" });
  expect(run(root, command, "draw", "examples/box.json")).toContain("<title>Box</title>");

  const [png, rays] = ["box.png", "rays.txt"].map((name) => join(emptyFolder(), name));
  run(root, command, "draw", "examples/box.json", "-o", png);
  expect(readFileSync(png).toString("latin1", 1, 4)).toBe("PNG");

  // The list is long enough for a worker to start, and one that fails says so.
  writeFileSync(rays, Array.from({ length: 2000 }, (_, index) => `1 1 ${index} 1e40\n`).join(""));
  const { stdout, stderr } = spawnSync(command, ["trace", "examples/box.json", "--rays", rays], {
    cwd: root,
    env,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  expect([stdout.match(/"fate"/g).length, stderr]).toEqual([2000, ""]);
}
