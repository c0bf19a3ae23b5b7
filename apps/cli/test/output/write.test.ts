import { chmodSync, lstatSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BOX, call, folder, save, shell } from "../support.js";

const box = save("box.json", BOX);
const { out: svg } = await call(["draw", box]);
const at = (name) => join(folder, name);
const read = (name) => readFileSync(at(name), "utf8");
const drawTo = (name) => call(["draw", box, "-o", `${folder}/${name}`]);

test("the file behind a link is replaced, and nothing else is left", async () => {
  mkdirSync(at("out"));
  symlinkSync(save("out/old.svg", "old"), at("link.svg"));
  expect(await drawTo("link.svg")).toEqual({ status: 0, out: "", err: "" });
  expect([read("out/old.svg"), readdirSync(at("out"))]).toEqual([svg, ["old.svg"]]);
  expect(lstatSync(at("link.svg")).isSymbolicLink()).toBe(true);
});

test("a chain of links that ends in nothing is followed, as the system would", async () => {
  mkdirSync(at("deep/inner"), { recursive: true });
  symlinkSync("deep/inner", at("shortcut"));
  symlinkSync("shortcut/../second.svg", at("first.svg"));
  symlinkSync("new.svg", at("deep/second.svg"));
  await drawTo("first.svg");
  expect([read("deep/new.svg"), lstatSync(at("first.svg")).isSymbolicLink()]).toEqual([svg, true]);
});

test.each([0o600, 0o666, 0o775])("a replaced file keeps its mode (%#)", async (mode) => {
  chmodSync(save("mode.svg", "old"), mode);
  await drawTo("mode.svg");
  expect([read("mode.svg"), statSync(at("mode.svg")).mode & 0o777]).toEqual([svg, mode]);
});

test.each(["/dev/stdout >> log", "/dev/stderr 2>> log", "/dev/fd/5 5>> log"])(
  "-o %s adds to the log",
  (output) => {
    save("log", "earlier\n");
    expect(shell(`mirror-maze draw box.json -o ${output}`).status).toBe(0);
    expect(read("log")).toBe(`earlier\n${svg}`);
  },
);

test.each([
  ["absent/box.svg", /box\.svg: no such file or folder/],
  ["absent/", /absent\/: this is a folder/],
  ["loop.svg", /loop\.svg: too many symbolic links/],
])("%s cannot be written, and is named", async (name, cause) => {
  if (name === "loop.svg") symlinkSync(name, at(name));
  expect(await drawTo(name)).toMatchObject({ status: 1, err: expect.stringMatching(cause) });
});
