import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { lines, plain, promisedBy, recorded } from "../src/promises.js";
import { root } from "../src/repository.js";
import { shellIn } from "../src/shell.js";
import { typeErrors } from "../src/type-check.js";

const releases = join(root, "internal/checks/released");

function expectKept(now, before) {
  const [kept, promised] = [now, before].map(promisedBy);
  expect(kept.fixed).toMatchObject(promised.fixed);
  expect(kept.numbers).toEqual(expect.arrayContaining(promised.numbers));
}

const versions = readdirSync(releases);

function programsOf(version) {
  return readdirSync(join(releases, version, "program")).filter((name) => name.endsWith(".ts"));
}

test("the programs of every release compile", () => {
  const files = versions.flatMap((version) =>
    programsOf(version).map((name) => join(releases, version, "program", name)),
  );
  const sources = new Map(files.map((file) => [file, readFileSync(file, "utf8")]));
  sources.set(join(releases, "control.ts"), 'import { trace } from "@mirror-maze/maze"; trace(1);');
  expect(typeErrors(sources)).toEqual([expect.stringContaining("control.ts:1")]);
});

describe.each(versions)("what was written for %s", async (version) => {
  const at = (...path) => join(releases, version, ...path);

  test.each(programsOf(version))("%s gives the same values", async (name) => {
    const { default: results } = await import(at("program", name));
    const values = {};
    for (const [key, result] of Object.entries(results)) values[key] = plain(await result);
    expect(values).toMatchObject(await recorded(at("program", name.replace(/ts$/, "json")), () => values));
  });

  const folder = mkdtempSync(join(tmpdir(), "mirror-maze-released-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  cpSync(at("files"), folder, { recursive: true });
  const shell = shellIn(folder);
  const calls = lines(readFileSync(at("commands.txt"), "utf8")).map((line) => `mirror-maze ${line}`);
  const results = await recorded(at("commands.json"), async () =>
    Object.fromEntries(await Promise.all(calls.map(async (call) => [call, await shell(call)]))),
  );

  // The lines run side by side in one folder, so none may read a file that another writes.
  test.concurrent.each(calls)("%s", async (call) => expectKept(await shell(call), results[call]));
});

describe("a break", () => {
  const run = (stdout, status = 0, stderr = "") => ({ status, stdout, stderr });

  test.each([
    ["a new key", run('{"a":"1","b":"2"}\n'), run('{"a":"1"}\n')],
    ["new wording", run("after 9 bounces, at 7/2\n"), run("time 7/2, bounces 9\n")],
    ["a new message", run("", 1, "mirror-maze: a.json:2: new\n"), run("", 1, "mirror-maze: a.json:2: old\n")],
  ])("is not %s", (_, now, before) => expect(() => expectKept(now, before)).not.toThrow());

  test.each([
    ["a lost key", run('{"a":"1"}\n'), run('{"a":"1","b":"2"}\n')],
    ["a changed type", run('{"a":1}\n'), run('{"a":"1"}\n')],
    ["a longer list", run('{"a":[1,2]}\n'), run('{"a":[1]}\n')],
    ["a changed maze file", run('{\n"a":1\n}\n'), run('{\n"a":2\n}\n')],
    ["a changed number", run("8 bounces\n"), run("9 bounces\n")],
    ["a changed status", run("", 1), run("", 2)],
    ["a moved error", run("", 1, "mirror-maze: a.json:3: x\n"), run("", 1, "mirror-maze: a.json:2: x\n")],
    [
      "an error in another file",
      run("", 1, "mirror-maze: a.svg: x\n"),
      run("", 1, "mirror-maze: b.svg: x\n"),
    ],
  ])("is %s", (_, now, before) => expect(() => expectKept(now, before)).toThrow());
});
