import { parseMaze, Real } from "@mirror-maze/maze/real";
import { expect, test } from "vitest";
import { minus } from "../../src/numbers/exact.js";
import { visit } from "./visit.js";

const ray = { start: [-6, -4], direction: [1, 0] };
const ell = {
  segments: [
    { from: [0, 0], to: [4, 0], left: "wall" },
    { from: [4, 0], to: [4, 2] },
  ],
  ray,
};

test("several things are selected by box or Shift, then moved, turned and mirrored", async () => {
  const user = await visit({ maze: ell });
  await user.holding("Shift", () => user.drag([-1, -1], [5, 1]));
  await user.sees("SEGMENT 0", ".selected");
  await user.holding("Shift", () => user.click([4, 1]));
  await user.sees("2 THINGS", ".selected");
  await user.drag([2, 0], [0, -1]);
  await user.press("q");
  expect(await user.ends()).toEqual(["1,-2 1,2", "1,2 -1,2"]);
  await user.button("Mirror left to right").click();
  expect((await user.maze()).segments).toEqual([
    { from: [-1, -2], to: [-1, 2], right: "wall" },
    { from: [-1, 2], to: [1, 2] },
  ]);
  await user.type("Turn by", "45°");
  expect((await user.ends())[0]).toContain("sqrt(2)");
});

test("what is copied or cut is pasted under the pointer, in this maze or another", async () => {
  const user = await visit({ maze: ell });
  await user.button("Several").click();
  await user.drag([-1, -1], [5, 3]);
  await user.press("Control+c");
  await user.page.mouse.move(...(await user.pixel([-3, 2])));
  await user.press("Control+v");
  await user.press("ArrowUp d Control+x");
  expect(await user.ends()).toEqual(["0,0 4,0", "4,0 4,2", "-5,2 -1,2", "-1,2 -1,4"]);
  await user.button("New maze").click();
  await user.press("Control+v");
  expect(await user.ends()).toHaveLength(2);
});

test("a corner drags all its segments, or with Alt just one", async () => {
  const user = await visit({ maze: ell });
  await user.drag([4, 0], [3, -2]);
  expect(await user.ends()).toEqual(["0,0 3,-2", "3,-2 4,2"]);
  await user.button("Undo").click();
  await user.click([2, 0]);
  await user.holding("Alt", () => user.drag([4, 0], [3, 0]));
  expect(await user.ends()).toEqual(["0,0 3,0", "4,0 4,2"]);
});

test("Several takes only what is picked, and a failed turn is forgotten after the next", async () => {
  const user = await visit({ maze: { ray } });
  await user.button("Mirror").click();
  for (const x of [0, 2, 4]) {
    await user.drag([x, 0], [x, 2]);
    if (x > 0) continue;
    // No field that the page can build holds both, so a turn that mixes the two coordinates fails.
    await user.type("To x", `${"sqrt(1+".repeat(5)}1${")".repeat(5)}`);
    await user.type("To y", `${"sqrt(3+".repeat(5)}3${")".repeat(5)}`);
  }
  await user.button("Several").click();
  await user.drag([-1, -1], [3, 3]);
  await user.type("Turn by", "30");
  await user.sees(/Could not turn the selection: .*use simpler angles/);
  await user.type("Turn by", "90");
  expect(await user.read()).not.toContain("Could not turn");
  await user.button("Delete 2 things").click();
  expect(await user.ends()).toEqual(["4,0 4,2"]);
});

test("a copy is made though text was highlighted, hides no other, and keeps its shape on another lattice", async () => {
  const user = await visit({ maze: ell });
  await user.page.locator(".verdict .fate").selectText();
  await user.click([4, 1]);
  await user.page.mouse.move(0, 0);
  await user.press("Control+c Control+v Control+v");
  expect((await user.ends()).slice(2)).toEqual(["5,-1 5,1", "6,-2 6,0"]);
  await user.button("New maze").click();
  await user.pick("triangular");
  await user.press("Control+v");
  const [{ from, to }] = parseMaze(await user.save()).segments;
  expect(
    minus(to, from)
      .map(Real.from)
      .map((part) => part.toDecimal(5)),
  ).toEqual(["-1.1547", "2.3094"]);
});

test("a selected segment's end is dragged from under the ray's start", async () => {
  const user = await visit({ maze: { ...ell, ray: { start: [0, 0], direction: [1, 1] } } });
  await user.click([2, 0]);
  await user.drag([0, 0], [-2, 0]);
  expect(await user.maze()).toMatchObject({ segments: [{ from: [-2, 0] }, {}], ray: { start: [0, 0] } });
});
