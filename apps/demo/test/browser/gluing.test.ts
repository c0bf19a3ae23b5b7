import { tracePath } from "@mirror-maze/maze/real";
import { expect, test } from "vitest";
import { decimalText } from "../../src/numbers/format.js";
import { example } from "../mazes.js";
import { visit } from "./visit.js";

const ray = { start: [-4, 0], direction: [1, 0] };

test("a portal is drawn and its twin placed, and the path breaks where it jumps", async () => {
  const user = await visit({ maze: { ray } });
  await user.button("Portal").click();
  await user.drag([0, -1], [0, 1]);
  await user.drag([2, 0], [3, 3]);
  await user.answer("escapes from (3, 3) after 1 bounce");
  const legs = await user.rayLines();
  expect(legs.map(([from]) => from).sort()).toEqual([
    [-4, 0],
    [3, 3],
  ]);
  expect(legs.find(([from]) => from[0] === -4)[1]).toEqual([0, 0]);

  await user.button("Glue it the other way round").click();
  await user.sees("Leaves along (−1, 0)");
  await user.drag([3, 4], [3, 6]);
  expect(await user.ends()).toEqual(["0,-3 0,1", "3,2 3,6"]);
  await user.press("Control+a d");
  await user.click([0, 0.5]);
  await user.press("Delete");
  expect(await user.maze()).toMatchObject({ version: 3, glue: [[1, 2]] });
});

test("a box's opposite edges are glued into a torus, which lasts over a reload and a link", async () => {
  const points = [
    [-3, -2],
    [3, -2],
    [3, 2],
    [-3, 2],
  ];
  const user = await visit({
    maze: { polygons: [{ points }], ray: { start: [0, "1/3"], direction: [9, 4] } },
  });
  const glue = async (one, other) => {
    await user.click(one);
    await user.holding("Shift", () => user.click(other));
    await user.button("Glue the two together").click();
  };
  await glue([-1, -2], [3, -1]);
  await user.sees("Could not glue segments 0 and 1: they differ in length");
  await glue([-1, 2], [-1, -2]);
  await glue([3, -1], [-3, -1]);
  // It goes three times across and twice up.
  await user.answer("back at its start every 5 bounces");
  await user.reload();
  const fragment = await user.link();
  expect(fragment).toMatch(/^#maze=3\./);
  const friend = await visit({ fragment });
  await friend.answer("every 5 bounces");
  await friend.click([-1, -2]);
  await friend.button("Unglue").click();
  expect((await friend.maze()).glue).toEqual([[1, 3]]);
});

test("a maze is made to repeat, and its copies are drawn and met", async () => {
  const { repeat, ...tree } = example("wind-tree");
  const user = await visit({ maze: { ...tree, ray: { start: ["1/7", 0], direction: [3, 2] } } });
  await user.answer("escapes");
  const paths = async () => `${await user.save("This view as SVG")}`.split('stroke-width="2.4"').length;
  const alone = await paths();
  await user.pick("all over");
  await user.sees(/The ray repeats its path, shifted, every 4 bounces.*Shifted by \(8, −4\)/);
  await user.sees("Drawn: the first 100 legs. The path goes on for ever.");
  expect(await paths()).toBeGreaterThan(alone + 4 * 24);
  await user.button("Bands").click();
  await user.sees("Your ray's band: A period of 4 bounces, shifted by (8, −4)");
  await user.pick("beam");
  await user.answer("all repeats its path");
  await user.type("And every y", "0");
  await user.answer(/cannot be traced.*\(0, 0\)/);
  expect(await user.field("And every y").getAttribute("aria-invalid")).toBe("true");
  await user.reload();
  await user.pick("in a row");
  await user.answer("escapes");
  expect((await user.maze()).repeat).toEqual([[4, 0]]);
});

test("zooming out of the wind-tree model shows the ray's course, up to 10^60 bounces", async () => {
  const user = await visit();
  await user.button("Wind-tree model").click();
  await user.sees("Zoom out to see the ray's course");
  await user.press("- ".repeat(24).trim());
  await user.sees(/After [\d,]+ bounces it is about [\d,]+ away/, ".course");
  await user.page.getByRole("slider", { name: "Course" }).press("End");
  const { point } = tracePath(example("wind-tree")).atBounce(10n ** 60n);
  const distance = Math.hypot(...point.map((part) => part.toNumber())).toPrecision(2);
  await user.sees(`After 10⁶⁰ bounces it is about ${decimalText(distance)} away`, ".course");
  expect(await user.labels()).toEqual(expect.arrayContaining(["start", "bounce 10⁶⁰"]));
  await user.page.reload();
  await user.seesMeanwhile("After 10⁶⁰ bounces", ".course");
  await user.button("Fit the maze").click();
  await user.sees("Zoom out to see the ray's course");
});

test("the glued examples open with their answers, and the lattices' views say why they are empty", async () => {
  const user = await visit();
  await user.button("Glued octagon").click();
  await user.answer("back at its start every 5 bounces");
  await user.sees("genus 2, with 1 cone point of 1080°");
  await user.button("Portal puzzle").click();
  await user.answer("reaches the target at (16, 2) after 5 bounces");
  await user.pick("lamp");
  await user.pick("echoes");
  await user.sees("via 0 → 1 → 3 → 4 → 6, length 23");
  await user.button("Exchange").click();
  await user.sees("drawn for mazes that have no glue");
});
