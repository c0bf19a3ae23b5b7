import { aim, createMaze } from "@mirror-maze/maze/real";
import { expect, test } from "vitest";
import { counted } from "../../src/numbers/format.js";
import { example } from "../mazes.js";
import { visit } from "./visit.js";

test("a lamp leaves Tokarsky's point dark, and a click loads a shot at the point beside it", async () => {
  const room = example("tokarsky");
  const { counts, shots } = aim(room, { within: 20 });
  const user = await visit({ maze: room });
  await user.pick("lamp");
  await user.type("Length", "20");
  await user.answer(`Within length 20 the lamp hits 1 of the 2 targets in ${counts[1]} directions`);
  await user.sees("Target 0 dark within length 20");
  expect(await user.colourAt([6, 2])).toEqual([0, 0, 0]);
  await user.page.locator(".shots button").first().click();
  await user.answer(`reaches the target at (6, 3/2) after ${counted(shots[0].bounces, "bounce")}`);
});

/** Two thirds of the light from x = -3 to 0 meets the wall, and the rest a mirror that sends it to the right. */
const fork = {
  segments: [
    { from: [-4, 3], to: [-1, 3], left: "wall", right: "wall" },
    { from: [-1, 1], to: [1, 3] },
  ],
  ray: { start: [-2, -3], direction: [0, 1] },
};

test("a beam is opened, dragged wider and coloured by fate, with exact shares", async () => {
  const user = await visit({ maze: fork });
  await user.pick("beam");
  await user.answer("all is absorbed");
  await user.drag([-2.5, -3], [-3, -3]);
  await user.drag([-1.5, -3], [0, -3]);
  await user.answer("Of the beam's light, 2/3 is absorbed");
  await user.sees("1/3 (33.3%) escapes along (1, 0) after 1 bounce");
  const [absorbed, escaping, unlit] = await Promise.all(
    [-2.5, -0.5, 2.5].map((x) => user.colourAt([x, -1.5])),
  );
  expect(new Set([absorbed, escaping, unlit].map(String)).size).toBe(3);
  expect(`${await user.save("A figure with the answer")}`).toContain("66.7% absorbed by segment 0");
  await user.button("Follow a ray").last().click();
  await user.answer(/The ray escapes from .* after 1 bounce/);
});

test("a box's band is listed and followed, and a googol of bounces is shaded whole", async () => {
  const user = await visit({ maze: example("box") });
  await user.button("Bands").click();
  await user.sees("A loop of 22 bounces");
  await user.button("Follow a ray").first().click();
  await user.answer("back at its start every 22 bounces");
  await user.button("A googol of bounces").click();
  await user.pick("10");
  await user.sees("Drawn: the first 10 legs");
  const bare = await user.picture();
  await user.pick("all");
  await user.sees(/Shaded by how densely all 4\.391…/);
  expect(await user.picture()).not.toBe(bare);
});

test("every target of a lamp is listed, and a long search shows what it has found so far", async () => {
  const lit = Array.from({ length: 9 }, (_, n) => [`${n + 4}/2`, 3]);
  const user = await visit({
    maze: { ...example("box"), lamp: { start: [1, 1] }, targets: [...lit, [9, 1], [9, 2]] },
  });
  await user.pick("lamp");
  await user.sees(/Target 8 \d+ shots? Target 9 dark within length \d+ Target 10 dark/);

  await user.button("Tokarsky's room").click();
  await user.pick("lamp");
  await user.type("Length", "1000");
  await user.seesMeanwhile(
    /Within length (\d+) the lamp hits 1 of the 2 .*Followed to length \1 of 1,000 so far/,
  );
});

test("at any angle a fan of rays and the shots follow a drag of the lamp", async () => {
  const points = [
    [-6, -4],
    [7, -3],
    [1, 5],
  ];
  const user = await visit({ maze: { polygons: [{ points }], lamp: { start: [0, 0] }, targets: [[3, -2]] } });
  await user.pick("lamp");
  await user.sees("0 bounces, length 3.605…");
  const pictureInDrag = async () => {
    let picture: string;
    await user.drag([0, 0], [0, 2], async () => {
      await user.sees("0 bounces, length 5 ");
      picture = await user.picture();
    });
    return picture;
  };
  const inPlaceOfLight = await pictureInDrag();
  const raysFromLamp = async () => (await user.rayLines()).filter(([from]) => `${from}` === "0,2").length;
  expect(await raysFromLamp()).toBe(0);
  await user.button("Undo").click();
  await user.pick("rays");
  expect(await pictureInDrag()).toBe(inPlaceOfLight);
  expect(await raysFromLamp()).toBe(180);
});

test("a lamp lists every echo with its mirrors, and draws the one that is picked", async () => {
  const points = [
    [0, 0],
    [4, 0],
    [4, 3],
    [0, 3],
  ];
  const room = { corners: "reflect", polygons: [{ points }], lamp: { start: [1, 1] }, targets: [[3, 1]] };
  // In a box, each image of the target within the length is one echo.
  const images = (place, side) =>
    [-2, -1, 0, 1, 2].flatMap((n) => [2 * n * side + place, 2 * n * side - place]);
  const echoes = images(3, 4).flatMap((x) => images(1, 3).filter((y) => Math.hypot(x - 1, y - 1) <= 9));
  const user = await visit({ maze: room });
  await user.pick("lamp");
  await user.type("Length", "9");
  await user.pick("echoes");
  await user.answer(`reaches the target by ${echoes.length} paths`);
  const { shots } = aim(createMaze(room), { within: 9, eachTarget: true, paths: true });
  const listed = await user.page.locator(".shots button").allInnerTexts();
  expect(listed.map((text) => text.split(",")[0])).toEqual(
    shots.map(({ segments }) => (segments.length > 0 ? `via ${segments.join(" → ")}` : "direct")),
  );
  await user.button(/^via 2,/).click();
  await user.page.mouse.move(0, 0);
  // This echo bounces off the top at (2, 3), so it passes (3/2, 2).
  expect(await user.colourAt([1.5, 2])).toEqual([28, 132, 82]);
  const friend = await visit({ fragment: await user.link() });
  await friend.answer(`by ${echoes.length} paths`);
});
