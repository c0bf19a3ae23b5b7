import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { BOX, CORRIDOR, call, MAIN, save, shell } from "./support.js";

const box = save("small.json", BOX);
const corridor = save("corridor.json", CORRIDOR);

function start(...args) {
  const child = spawn(process.execPath, [MAIN, ...args]);
  onTestFinished(() => void child.kill());
  return child;
}

test("the examples in --help run as they stand", async () => {
  const examples = (await call(["--help"])).out.match(/^ {2}(echo|mirror-maze) .*/gm);
  expect(examples.length).toBeGreaterThan(3);
  for (const example of examples) {
    const result = shell(example);
    expect([result.status, result.stderr], example).toEqual([0, ""]);
  }
});

test("a closed pipe ends endless output quietly", async () => {
  const child = start("at", corridor, "--bounce", "0", "--count", "1e90");
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await Promise.all([text(child.stderr), once(child, "close")])).toEqual(["", [0, null]]);
});

test("Ctrl-C stops work that never yields", async () => {
  const child = start("trace", box, corridor, "--method", "step", "--budget", "none");
  await once(child.stdout, "data");
  child.kill("SIGINT");
  expect(await once(child, "close")).toEqual([null, "SIGINT"]);
});

test("--rays answers a line before the next arrives", async () => {
  const child = start("trace", box, "--rays", "-");
  child.stdin.write("0 0 1 1\n");
  expect(JSON.parse((await once(child.stdout, "data"))[0]).bounces).toBe("9");
  child.stdin.end("bad line\n");
  expect(await once(child, "exit")).toEqual([1, null]);
});
