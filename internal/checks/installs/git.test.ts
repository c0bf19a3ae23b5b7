import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { listFiles, root } from "../src/repository.js";
import { emptyFolder, expectWorkingCommand, projectWith, run } from "./project.js";

const checkout = emptyFolder();
const address = `git+${pathToFileURL(checkout)}`;

// A copy, so that changes not yet committed are tested too.
beforeAll(() => {
  for (const path of listFiles()) cpSync(join(root, path), join(checkout, path));
  run(checkout, "git", "init");
  run(checkout, "git", "add", ".");
  run(checkout, "git", "-c", "user.name=test", "-c", "user.email=", "commit", "--no-gpg-sign", "-m", "Copy");
});

test("installing the repository from git gives a mirror-maze that needs nothing else", () => {
  const modules = join(projectWith(address), "node_modules");
  expect(readdirSync(modules).filter((name) => !name.startsWith("."))).toEqual(["mirror-maze"]);
  expectWorkingCommand(join(modules, ".bin/mirror-maze"));
});

test("so does installing it globally, with nothing in npm's cache", () => {
  const prefix = emptyFolder();
  run(prefix, "npm", "install", "--global", "--prefix", prefix, "--cache", emptyFolder(), address);
  expectWorkingCommand(join(prefix, "bin/mirror-maze"));
});
