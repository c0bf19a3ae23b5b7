import { expect, test } from "vitest";
import { BOX, CORRIDOR, call, jsonLines, save } from "../support.js";

const box = save("box.json", BOX);
const moments = async (...args) => jsonLines((await call(["at", ...args, "--json"])).out);

test("--bounce reaches bounce 1e60 of a corridor", async () => {
  const x = `${2n * 10n ** 60n - 1n}/2`;
  expect(await moments(save("corridor.json", CORRIDOR), "--bounce", "1e60")).toEqual([
    { bounces: `${10n ** 60n}`, point: [x, "0"], direction: ["1", "1"], time: x, segments: [0] },
  ]);
});

test("--time gives a point between bounces", async () => {
  expect((await call(["at", box, "--time", "4.5"])).out).toBe(
    "bounces    1\npoint      (9/2, 7/2)\ndirection  (1, -1)\ntime       9/2\n",
  );
});

test("--length takes a distance, and every answer names its segments", async () => {
  expect(await moments(box, "--length", "7*sqrt(2)")).toEqual([
    { bounces: "2", point: ["7", "1"], direction: ["-1", "-1"], time: "7", segments: [1] },
  ]);
  expect((await call(["at", box, "--bounce", "2"])).out).toMatch(/^segments +1$/m);
  expect((await call(["at", box, "--length", "40"])).err).toMatch(/length 40 never comes.*length 39\.59/);
  for (const wrong of [
    ["--length=-1"],
    ["--length", "1", "--time", "1"],
    ["--length", "1", "--bounce", "1"],
  ]) {
    expect(await call(["at", box, ...wrong])).toMatchObject({
      status: 2,
      err: expect.stringMatching(/--length/),
    });
  }
});

test("--count goes on to the next bounces, and ends with the path", async () => {
  const times = async (...args) => (await moments(box, ...args)).map(({ time }) => time);
  expect(await times("--bounce", "0", "--count", "3")).toEqual(["0", "4", "7"]);
  expect(await times("--time", "5", "--count", "3")).toEqual(["5", "7", "8"]);
  expect(await times("--bounce", "8", "--count", "1e30")).toEqual(["21", "24"]);
});

test("a moment after the stop is an error that says when the ray stopped", async () => {
  expect(await call(["at", box, "--time", "29"])).toEqual({
    status: 1,
    out: "",
    err: expect.stringMatching(/28/),
  });
});

test("at any angle it goes as far as it is asked, whatever the horizon", async () => {
  // Folding 1 + 10^20 into 7 and 1 + 10^20 sqrt(2) into 4.
  const [{ point }] = await moments(
    box,
    "--start",
    "1,1",
    "--direction",
    "1,sqrt(2)",
    "--time",
    "10^20",
    "--horizon",
    "5",
    "--digits",
    "6",
  );
  expect(point).toEqual(["3.00000", "1.16887"]);
});
