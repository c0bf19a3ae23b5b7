import { expect, test } from "vitest";
import { example } from "../mazes.js";
import { visit } from "./visit.js";

test("a regular pentagon is drawn, aimed in exact numbers, and solved by the induction", async () => {
  const user = await visit({ maze: { ray: { start: [0, 1], direction: [1, 0] } } });
  await user.sees("METHOD: ON A LATTICE");
  await user.button("Polygon").click();
  await user.drag([0, 0], [1, 0]);
  await user.type("Start x", "1/200");
  await user.type("Start y", "0");
  await user.type("Direction y", "20*sin(72°)");
  await user.answer("back at its start every 4,200 bounces");
  await user.sees("METHOD: AT RATIONAL ANGLES");
  await user.reload();
  await user.answer("every 4,200 bounces");
  await user.type("Angle", "90");
  expect((await user.maze()).ray.direction).toEqual([0, 1]);
});

test("at other slopes an undecided ray says so, and the horizon can be raised", async () => {
  const segments = [
    { from: [0, 0], to: [4, 0] },
    { from: [0, 3], to: [0, 0] },
  ];
  const user = await visit({ maze: { segments, ray: { start: [1, 1], direction: [7, 3] } } });
  await user.button("Mirror").click();
  await user.page.getByLabel("Any angle").check();
  await user.drag([4, 0], [0, 3]);
  await user.sees("METHOD: AT OTHER SLOPES");
  await user.type("Horizon", "50");
  await user.answer("Undecided: the ray is still going after 50 bounces");
  await user.button("Go on to 500").click();
  await user.answer("still going after 500 bounces");
  await user.button("Exchange").click();
  await user.sees("drawn for mazes on a lattice");
});

test("a maze that narrowly misses the fast method is told so, and rounded", async () => {
  const points = [
    [0, 0],
    [7, 0],
    [7, 4],
    ["0.000001", 4],
  ];
  const user = await visit({ maze: { polygons: [{ points }], ray: { start: [1, 1], direction: [3, 2] } } });
  await user.sees("Segment 3 misses the fast method");
  await user.type("Round to", "0.1");
  await user.sees("METHOD: ON A LATTICE");
});

test("a corner may be grazed, the start met, and y drawn downwards", async () => {
  const segments = [
    { from: [2, 1], to: [2, 3] },
    { from: [-4, 0], to: [-4, 2], left: "wall", right: "wall" },
  ];
  const user = await visit({ maze: { segments, ray: { start: [-4, 1], direction: [1, 0] } } });
  await user.answer("corner at (2, 1)");
  await user.pick("graze");
  await user.answer("escapes from (−4, 1)");
  await user.page.getByLabel("What lies at the start acts first").check();
  await user.answer("absorbed at (−4, 1)");
  await user.page.getByLabel("Draw y downwards").check();
  await user.page.mouse.move(...(await user.pixel([1, 2])));
  await user.sees("x 1, y −2", ".legend");
});

test("a ray that is proved never to end says so and why, and so do its bands", async () => {
  const user = await visit({ maze: example("box") });
  await user.type("Direction y", "sqrt(2)");
  await user.answer(/The ray never ends\. Proved: .*never cancel/);
  await user.button("Bands").click();
  await user.sees(/is proved to hold no loop.*Your ray never ends/);
});

test("the right triangle offers a far horizon, and reaches it", async () => {
  const user = await visit();
  await user.button("Right triangle").click();
  await user.answer("It meets few directions");
  await user.button("Go on to 10¹²").click();
  await user.answer(/still going after 10 ?\^ ?12 bounces/);
});

test("a ray takes any decimal angle, and keeps it over a reload", async () => {
  const user = await visit({
    maze: { segments: [{ from: [1, -5], to: [1, 5] }], ray: { start: [0, 0], direction: [1, 0] } },
  });
  await user.type("Angle", "22.3");
  await user.reload();
  // tan 22.3° is 0.41013.
  await user.answer("escapes from (1, 0.4101…) after 1 bounce");
  expect(await user.value("Angle")).toBe("22.3°");
});
