import { parseMaze } from "@mirror-maze/maze/real";
import { expect, test } from "vitest";
import { frozenMaze } from "../keeping/frozen-maze.js";
import { example } from "../mazes.js";
import { address, phone, readText, visit } from "./visit.js";

const at = (x, y) => ({ x, y });
const scene = (...objs) => JSON.stringify({ version: 5, objs });
const mirror = { type: "Mirror", p1: at(100, 0), p2: at(100, 80) };
const laser = (y) => ({ type: "SingleRay", p1: at(0, y), p2: at(10, y) });

test("a maze survives a link, a file and a reload, and its name stays text", async () => {
  const name = '<img src="x" onerror="throw 1">';
  const author = await visit({ maze: example("hexagonal") });
  await author.type("Name", name);
  const fragment = await author.link();
  expect(await author.clipboard()).toBe(address + fragment);
  const svg = `${await author.save("A figure with the answer")}`;
  expect(svg).toContain("<svg");
  expect(svg).not.toContain("<img");

  const friend = await visit({ fragment });
  await friend.answer(/onerror/i);
  expect(await friend.page.locator(".verdict h2").textContent()).toBe(name);
  expect(parseMaze(await friend.save())).toEqual({ ...example("hexagonal"), name });
  await friend.type("Start x", "1/7");
  await friend.reload();
  expect(await friend.value("Start x")).toBe("1/7");
  await friend.button("Undo").click();
  await friend.button("Undo").click();
  await friend.answer(/googol/i);
});

test("a dropped scene opens, and of several rays one is picked", async () => {
  const user = await visit();
  await user.answer("The ray");
  await user.drop(["scene.json", scene(mirror, laser(20))], ["second.json", scene(mirror, laser(30))]);
  await user.wasTold(/Opened scene.json.*left out second.json/);
  await user.answer("escapes from (100, 20) after 1 bounce");

  await user.open("two.json", scene(mirror, laser(20), laser(50)));
  await user.button(/^Ray 1/).click();
  await user.answer("escapes from (100, 50)");
});

test("a bad file or link gets a message and leaves the maze as it was", async () => {
  const user = await visit({ maze: example("box"), fragment: "#maze=1.eJxLzs" });
  await user.sees("Could not open the link: it is damaged");
  await user.page.goto(`${address}#maze=9.abc`);
  await user.sees("format version 9");
  await user.page.goto(`${address}#maze`);
  await user.sees("damaged or cut short");
  await user.open("<b>typo</b>.json", '{\n  "segmets": [] }');
  await user.sees(/Could not open <b>typo<\/b>\.json: .*segments.*line 2/);
  await user.open("lens.json", scene(laser(0), { ...mirror, type: "IdealLens" }));
  await user.sees("IdealLens");
  expect(parseMaze(await user.save())).toEqual(example("box"));
});

test("a version 1 link and version 1 saved work open", async () => {
  const linked = await visit({ fragment: readText("../fixtures/link-v1.txt").trim() });
  await linked.answer(/frozen/i);
  expect(parseMaze(await linked.save())).toEqual(frozenMaze);

  const returning = await visit({ saved: readText("../fixtures/state-v1.json") });
  await returning.sees("This bounce is at (5/4, 0)");
  expect(parseMaze(await returning.save())).toEqual(frozenMaze);
});

test("a link keeps the view and the bounce", async () => {
  const author = await visit({ maze: example("box") });
  await author.drag([-5, -3], [-7, -4]);
  await author.button("Exchange").click();
  await author.type("Bounce", "5");
  await author.sees("After bounce 5");
  const friend = await visit({ fragment: await author.link() });
  await friend.sees("After bounce 5");
  await friend.page.mouse.move(...(await friend.pixel([1, 0])));
  await friend.sees("x 3, y 1", ".legend");
});

test("the present view is saved as SVG and as PNG, with its diagram and without the editor's marks", async () => {
  const user = await visit({ maze: example("box") });
  await user.button("Exchange").click();
  await user.sees("makes it number");
  await user.press("Control+a");
  const svg = `${await user.save("This view as SVG")}`;
  expect(svg).toMatch(/>start<.*>your ray, from bounce 1</);
  expect(svg).not.toMatch(/oklch|var\(|stroke-width="15"/);
  const [, width, height] = /viewBox="0 0 (\d+) (\d+)"/.exec(svg).map(Number);
  const png = await user.save("This view as PNG");
  expect([`${png.subarray(1, 4)}`, png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
    "PNG",
    2 * width,
    2 * height,
  ]);
});

test("a link shows all that its sender saw on any screen, and a reload keeps the view", async () => {
  const author = await visit();
  await author.button("Long corridor").click();
  await author.button("Fit the maze").click();
  const fitted = await author.labels();
  const friend = await visit({ fragment: await author.link(), device: phone });
  await friend.answer("escapes");
  expect(await friend.labels()).toEqual(expect.arrayContaining(["start", "last bounce"]));
  await author.reload();
  expect(await author.labels()).toEqual(fitted);

  await author.button("New maze").click();
  await author.drag([2, 1], [5, 4]);
  const drawn = await author.labels();
  await author.reload();
  expect(await author.labels()).toEqual(drawn);
  const other = await visit({ fragment: await author.link() });
  await other.wasTold("Opened the link");
  expect(await other.labels()).toEqual(drawn);
});

test("a maze that has only a lamp gets no ray, from a file, a reload or a link", async () => {
  const { ray, ...room } = example("box");
  const user = await visit();
  await user.open("lamp.json", JSON.stringify({ ...room, lamp: { start: [1, 1] } }));
  await user.answer("the lamp lights");
  await user.type("Lamp x", "2");
  await user.reload();
  const friend = await visit({ fragment: await user.link() });
  await friend.answer("the lamp lights");
  const { lamp, ray: invented } = await friend.maze();
  expect([lamp, invented]).toEqual([{ start: [2, 1] }, undefined]);
});
