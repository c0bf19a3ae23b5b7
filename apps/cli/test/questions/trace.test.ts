import { expect, test } from "vitest";
import { BOX, CORRIDOR, call, jsonLines, save } from "../support.js";

const box = save("box.json", BOX);
const corridor = save("corridor.json", CORRIDOR);
const answer = async (...args) => JSON.parse((await call(["trace", ...args, "--json"])).out);

test.each(["auto", "step", "induction", "surface"])(
  "--method %s prints the answer as one line",
  async (method) => {
    expect(await call(["trace", box, "--json", "--method", method])).toEqual({
      status: 0,
      out: '{"fate":"corner","bounces":"9","point":["0","4"],"direction":["-1","1"],"time":"28","length":"39.5979797464467","squaredNorm":"2","segments":[2,3]}\n',
      err: "",
    });
  },
);

test("the readable answer gives a huge count both roughly and in full", async () => {
  const { out } = await call(["trace", corridor]);
  expect(out).toContain("escaped: the ray escapes after about 1.00 x 10^100 bounces\n");
  expect(out).toContain(`bounces    ${10n ** 100n}\n`);
});

test("--hits counts the bounces on each segment", async () => {
  expect((await answer(box, "--hits")).hits).toEqual(["3", "2", "3", "1"]);
  expect((await call(["trace", box, "--hits"])).out).toMatch(/hits +segment 0: 3\n +segment 1: 2\n/);
});

test("flags take negative numbers and fractions", async () => {
  expect(await answer(box, "--start", "-1,1/2", "--direction", "-0.5,−1e0")).toMatchObject({
    fate: "escaped",
    point: ["-1", "1/2"],
    direction: ["-1", "-2"],
  });
});

test("--target adds to the file's targets, and --corners replaces its rule", async () => {
  const file = save("target.json", { ...BOX, targets: [[4, 3]] });
  expect(await answer(file, "--target", "1,3", "--target", "5,3")).toMatchObject({ target: 2, time: "5" });
  expect(await answer(file, "--corners", "reflect")).toMatchObject({ fate: "periodic", time: "56" });
});

test("a scene with several rays needs --ray, or a whole ray from flags", async () => {
  const rays = [1, 2].map((y) => ({ type: "SingleRay", p1: { x: 0, y }, p2: { x: 1, y } }));
  const scene = save("scene.json", { version: 5, objs: rays });
  expect(await call(["trace", scene])).toMatchObject({ status: 1, err: expect.stringContaining("--ray") });
  expect((await answer(scene, "--ray", "1")).point).toEqual(["0", "2"]);
  expect((await answer(scene, "--start", "5,5", "--direction", "1,1")).point).toEqual(["5", "5"]);
});

test("a spent budget is an error, never a fate", async () => {
  const result = await call(["trace", corridor, "--method", "step", "--budget", "1e3"]);
  expect(result).toEqual({ status: 1, out: "", err: expect.stringContaining("--budget") });
});

test("--help states the budget that stepping stops at", async () => {
  const [, stated] = /default: (\d+)\s+for\s+step/.exec((await call(["trace", "--help"])).out);
  const { err } = await call(["trace", box, "--direction", "1,1e9", "--method", "step"]);
  expect(err).toContain(`budget of ${Number(stated).toLocaleString("en")} bounces`);
});

test("--rays answers each line in order, and a bad line hides no other", async () => {
  const rays = 'x;y;dx;dy\n0;0;1;1\n1;1;0,5;1\n\n1 1 0 0\n{"start": [1, 1], "direction": [1, 0]}\n';
  const { status, out, err } = await call(["trace", box, "--rays", "-"], rays);
  expect(jsonLines(out)).toMatchObject([
    { fate: "corner", bounces: "9" },
    { error: { code: "bad-number", line: 3 } },
    { error: { code: "zero-direction", line: 5 } },
    { fate: "periodic", bounces: "2" },
  ]);
  expect(err).toMatch(/^mirror-maze: <stdin>:3: dx: "0,5" is ambiguous.*\nmirror-maze: <stdin>:5: .*\n$/);
  expect(status).toBe(1);
});

test("a rays file with no ray is an error", async () => {
  expect((await call(["trace", box, "--rays", "-"], "x,y,dx,dy\n")).err).toMatch(/holds no ray/);
});

test("--rays names whichever of its two files is missing", async () => {
  expect((await call(["trace", box, "--rays", "no-rays"])).err).toMatch(/no-rays: no such file/);
  expect((await call(["trace", "no-maze", "--rays", box])).err).toMatch(/no-maze: no such file/);
});
