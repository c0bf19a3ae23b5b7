import { expect, test } from "vitest";
import { example } from "../mazes.js";
import { phone, visit } from "./visit.js";

const ray = { start: [-4, 0], direction: [1, 0] };
const facing = { segments: [{ from: [2, -2], to: [2, 2] }], ray };

test("the mouse draws, switches, moves and erases segments, and undo retraces it", async () => {
  const user = await visit({ maze: { ray } });
  await user.button("Mirror").click();
  await user.drag([1.2, -1.1], [3.3, 0.8]);
  await user.answer("escapes from (2, 0) after 1 bounce.");
  await user.button("Wall").click();
  for (const at of [
    [0, 3],
    [4, 3.2],
    [4, 5],
    [4, 5],
  ])
    await user.click(at);
  await user.answer("absorbed at (2, 3) after 1 bounce.");
  await user.button("Side").click();
  await user.click([1, 2.7]);
  await user.answer("escapes from (2, 0) after 3 bounces");
  await user.button("Select").click();
  await user.drag([2.5, 0.5], [3.5, 0.5], () => user.answer("escapes from (3, 0)"));
  await user.drag([4, 1], [5.1, 2]);
  await user.button("Erase").click();
  await user.click([4, 4]);
  const drawn = [
    { from: [2, -1], to: [5, 2] },
    { from: [0, 3], to: [4, 3], left: "wall" },
  ];
  expect((await user.maze()).segments).toEqual(drawn);

  for (let step = 0; step < 7; step++) await user.button("Undo").click();
  await user.answer("after 0 bounces");
  expect(await user.button("Undo").isDisabled()).toBe(true);
  for (let step = 0; step < 7; step++) await user.press("Control+y");
  expect((await user.maze()).segments).toEqual(drawn);
});

test("the answer follows the start, the aim, a target and the corner rule", async () => {
  const user = await visit({ maze: { segments: [...facing.segments, { from: [2, 2], to: [2, 5] }], ray } });
  await user.drag([-4, 0], [-4, 1], () => user.answer("escapes from (2, 1)"));
  await user.drag([-2, 1], [2, 2], () => user.answer("corner at (2, 2) after 0 bounces"));
  await user.pick("reflect");
  await user.answer("escapes from (2, 2) after 1 bounce");
  await user.button("Target").click();
  await user.click([-4.1, 3.1]);
  await user.answer("reaches the target at (−4, 3) after 1 bounce");
});

test("segments snap to 30 degrees on the triangular lattice, and an invalid maze says why and is kept", async () => {
  const user = await visit({ maze: { ray } });
  await user.pick("triangular");
  await user.button("Mirror").click();
  await user.drag([0, 0], [3.1, -1.6]);
  await user.type("Direction x", "0");
  await user.answer(/cannot be traced.*direction/);
  await user.reload();
  await user.answer("cannot be traced");
  await user.button("Undo the last edit").click();
  await user.answer("corner at (0, 0)");
  expect((await user.maze()).segments).toEqual([{ from: [0, 0], to: [4, -2] }]);
});

test("typed numbers are exact at any size, and a bad one changes nothing", async () => {
  const user = await visit({ maze: facing });
  await user.click([2, 1]);
  await user.type("To y", "10^100+1");
  await user.type("Start y", "840.4000000000001");
  await user.type("Direction x", "3×10^5");
  expect(await user.value("Direction x")).toBe("300000");
  await user.field("Start y").focus();
  expect(await user.value("Start y")).toBe("840.4000000000001");
  await user.type("Start y", "1/3");
  await user.type("Start x", "1,5");
  await user.sees(/Start x: .*1,5/);
  await user.drag([2, 1], [3, 1]);
  await user.answer("escapes from (3, 1/3)");
  expect(await user.maze()).toMatchObject({
    segments: [{ from: [3, -2], to: [3, `${10n ** 100n + 1n}`] }],
    ray: { start: [-4, "1/3"] },
  });
});

test("neither a rejected entry nor an answer outlasts its maze", async () => {
  const user = await visit({ maze: { ...example("box"), name: "Mine" } });
  await user.answer("after 9 bounces");
  await user.type("Start x", "1,5");
  await user.type("Bounce", "99");
  await user.sees(/Start x: .*1,5/);
  // Every text that the answer has on the way is kept, however briefly it shows.
  await user.page.locator(".verdict").evaluate((verdict) => {
    window.shown = [];
    const options = { subtree: true, childList: true, characterData: true };
    new MutationObserver(() => window.shown.push(verdict.textContent)).observe(verdict, options);
  });
  await user.open("empty.json", JSON.stringify({ name: "Empty", ray: { start: [0, 0], direction: [1, 1] } }));
  await user.answer("after 0 bounces");
  expect([await user.value("Start x"), await user.value("Bounce")]).toEqual(["0", "0"]);
  expect(await user.page.locator(".problem").count()).toBe(0);
  await user.button("Undo").click();
  await user.answer("after 9 bounces");
  const shown = await user.page.evaluate(() => window.shown);
  expect(shown.filter((text) => /^Empty.*9 bounces|^Mine.*0 bounces/.test(text))).toEqual([]);
});

test("the keyboard alone draws, selects, moves, switches and deletes", async () => {
  const user = await visit({ maze: { ray } });
  await user.page.locator("canvas").focus();
  await user.press("m ArrowDown Enter ArrowUp ArrowUp Enter Escape Escape");
  await user.answer("escapes from (0, 0) after 1 bounce");
  await user.press("ArrowRight l");
  await user.answer("absorbed at (1, 0)");
  await user.press("n ArrowUp");
  await user.answer("corner at (1, 1)");
  await user.press("p Delete");
  await user.answer("escapes from (−4, 1)");
  await user.press("Control+z");
  await user.answer("corner at (1, 1)");
});

test("panning and zooming change where a click lands", async () => {
  const user = await visit({ maze: { ray } });
  await user.drag([3, 3], [0, 1]);
  await user.page.mouse.move(...(await user.pixel([0, 0])));
  await user.page.mouse.wheel(0, 350);
  await user.sees("x 3, y 2", ".legend");
  await user.press("- - t");
  await user.sees("grid 2");
  await user.click([0.25, 0.5]);
  expect((await user.maze()).targets).toEqual([[4, 4]]);
});

test("fingers draw, drag and pinch on a phone", async () => {
  const user = await visit({ maze: { ray }, device: phone });
  await user.button("Mirror").tap();
  await user.swipe([
    [2, -2],
    [2, 2],
  ]);
  await user.answer("escapes from (2, 0)");
  await user.button("Select").tap();
  await user.swipe([
    [-4, 0],
    [-4, 1],
  ]);
  await user.answer("escapes from (2, 1)");
  await user.swipe(
    [
      [-4, -3],
      [-1, -3],
    ],
    [
      [4, -3],
      [1, -3],
    ],
  );
  await user.sees("grid 2");
});

test("a chain ends when it closes, and a drag draws from where it began", async () => {
  const user = await visit({ maze: { ray } });
  await user.button("Mirror").click();
  for (const at of [
    [0, 0],
    [2, 0],
    [2, 2],
    [0, 0],
    [-2, -3],
    [-1, -3],
  ])
    await user.click(at);
  await user.drag([4, 1], [6, 3]);
  expect(await user.ends()).toEqual(["0,0 2,0", "2,0 2,2", "2,2 0,0", "-2,-3 -1,-3", "4,1 6,3"]);
});

test("the keyboard draws the segment that it shows, takes the view along, and works on any layout", async () => {
  const user = await visit({ maze: { ray } });
  await user.button("Save").click();
  await user.press("Escape");
  expect(await user.button("The maze as JSON").isVisible()).toBe(false);

  await user.page.locator("canvas").focus();
  const cyrillic = (key, code, ctrlKey) =>
    user.page.dispatchEvent("canvas", "keydown", { key, code, ctrlKey });
  await cyrillic("ь", "KeyM");
  await user.press(`Enter ${"ArrowRight ".repeat(5)}ArrowUp ArrowUp Enter Escape Escape`);
  expect(await user.ends()).toEqual(["0,0 5,2"]);
  await user.page.locator("canvas").focus();
  await user.press(`${"ArrowUp ".repeat(9)}t Enter`);
  // The target is put in the middle of the view, which has gone up with the segment.
  expect((await user.maze()).targets[0][1]).toBeGreaterThan(3);
  await cyrillic("я", "KeyZ", true);
  expect((await user.maze()).targets).toBeUndefined();
});

test("undo in a field takes back what is typed, and then the edit", async () => {
  const user = await visit({ maze: facing });
  await user.type("Start y", "1");
  await user.page.keyboard.type("5");
  await user.press("Control+z");
  expect(await user.value("Start y")).toBe("1");
  await user.press("Control+z");
  await user.answer("escapes from (2, 0)");
  await user.press("Tab");
  expect([await user.value("Start y"), await user.button("Redo").isEnabled()]).toEqual(["0", true]);
});
