import { expect, test } from "vitest";
import { visit } from "./visit.js";

const ray = { start: [-6, -4], direction: [1, 0] };
const ell = {
  segments: [
    { from: [0, 0], to: [4, 0], left: "wall" },
    { from: [4, 0], to: [4, 2] },
  ],
  ray,
};
const ends = async (user) => (await user.maze()).segments.map(({ from, to }) => `${from} ${to}`);

test("several things are selected by box or Shift, then moved, turned and mirrored", async () => {
  const user = await visit({ maze: ell });
  await user.holding("Shift", () => user.drag([-1, -1], [5, 1]));
  await user.sees("SEGMENT 0", ".selected");
  await user.holding("Shift", () => user.click([4, 1]));
  await user.sees("2 THINGS", ".selected");
  await user.drag([2, 0], [0, -1]);
  await user.press("q");
  expect(await ends(user)).toEqual(["1,-2 1,2", "1,2 -1,2"]);
  await user.button("Mirror left to right").click();
  expect((await user.maze()).segments).toEqual([
    { from: [-1, -2], to: [-1, 2], right: "wall" },
    { from: [-1, 2], to: [1, 2] },
  ]);
  await user.type("Turn by", "45°");
  expect((await ends(user))[0]).toContain("sqrt(2)");
});

test("what is copied or cut is pasted under the pointer, in this maze or another", async () => {
  const user = await visit({ maze: ell });
  await user.button("Several").click();
  await user.drag([-1, -1], [5, 3]);
  await user.press("Control+c");
  await user.page.mouse.move(...(await user.pixel([-3, 2])));
  await user.press("Control+v");
  await user.press("ArrowUp d Control+x");
  expect(await ends(user)).toEqual(["0,0 4,0", "4,0 4,2", "-5,2 -1,2", "-1,2 -1,4"]);
  await user.button("New maze").click();
  await user.press("Control+v");
  expect(await ends(user)).toHaveLength(2);
});

test("a corner drags all its segments, or with Alt just one", async () => {
  const user = await visit({ maze: ell });
  await user.drag([4, 0], [3, -2]);
  expect(await ends(user)).toEqual(["0,0 3,-2", "3,-2 4,2"]);
  await user.button("Undo").click();
  await user.click([2, 0]);
  await user.holding("Alt", () => user.drag([4, 0], [3, 0]));
  expect(await ends(user)).toEqual(["0,0 3,0", "4,0 4,2"]);
});
