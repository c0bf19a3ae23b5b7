import { expect, test } from "vitest";
import { BOX, call, jsonLines, save } from "../support.js";

const box = save("box.json", BOX);

test("a line's answer is that of the same ray in flags, at any angle", async () => {
  const flags = ["--horizon", "500", "--digits", "8", "--meet-start", "--each-target", "--target", "2,2"];
  const { out } = await call(
    ["trace", box, "--rays", "-", ...flags],
    "1 1 30deg\n1/2 0 1 -sqrt(2)\n1 1 1 1\n",
  );
  let expected = "";
  for (const [start, direction] of [
    ["1,1", "30deg"],
    ["1/2,0", "1,-sqrt(2)"],
    ["1,1", "1,1"],
  ]) {
    expected += (await call(["trace", box, "--json", "--start", start, "--direction", direction, ...flags]))
      .out;
  }
  expect([out, jsonLines(out).map(({ fate }) => fate)]).toEqual([
    expected,
    ["undecided", "undecided", "corner"],
  ]);
});

test("threads change no answer, no error and no order", async () => {
  const kinds = [(n) => `1 1/3 ${n} 1e30`, (n) => `1 1 ${n} 7`, (n) => `1 1 ${n}`, (n) => `1 1 ${n} sqrt(2)`];
  const rays = Array.from({ length: 400 }, (_, n) => `${kinds[n % 4](n)}\n`).join("");
  const on = (threads) =>
    call(
      ["trace", box, "--rays", "-", "--hits", "--horizon", "1e20", "--budget", "3000", "--threads", threads],
      rays,
    );
  const alone = await on("1");
  expect([alone.status, jsonLines(alone.out).length]).toEqual([1, 400]);
  expect(await on("none")).toEqual(alone);
});

test("a line's numbers keep their values, on both sides of those that travel as short text", async () => {
  const parts = ["9999999", "-10000000", "-9999999/9999998", "10000001/3", "1/10000000", "0.125"];
  const flags = ["--max-digits", "15", "--horizon", "3"];
  const { out } = await call(
    ["trace", box, "--rays", "-", ...flags],
    parts.map((dx) => `1 1 ${dx} 1\n`).join(""),
  );
  let expected = "";
  for (const dx of parts) {
    expected += (await call(["trace", box, "--json", "--start", "1,1", `--direction=${dx},1`, ...flags])).out;
  }
  expect([out, jsonLines(out).filter(({ fate }) => fate).length]).toEqual([expected, parts.length]);
});
