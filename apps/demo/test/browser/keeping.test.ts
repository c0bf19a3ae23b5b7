import { parseMaze } from "@mirror-maze/maze/real";
import { expect, test } from "vitest";
import { frozenMaze } from "../keeping/frozen-maze.js";
import { address, example, readText, visit } from "./visit.js";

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
  const dataTransfer = await user.page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "scene.json"));
      return transfer;
    },
    scene(mirror, laser(20)),
  );
  await user.page.dispatchEvent("canvas", "drop", { dataTransfer });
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

test("saved work that cannot be read is set aside, not overwritten", async () => {
  const saved = '{"version":3}';
  const user = await visit({ saved });
  await user.sees("format version 3");
  await user.button("Box").click();
  await user.reload();
  await user.answer("after 9 bounces");
  expect(await user.page.evaluate(() => localStorage.getItem("mirror-maze-unread"))).toBe(saved);
});

test("unreadable work in a full store leaves the page working, and is kept until it is downloaded", async () => {
  const saved = `{"version":3,"maze":"${"x".repeat(5000)}"}`;
  const before = () => {
    for (let size = 2 ** 22, key = 0; size >= 1 && !sessionStorage.isFilled; key++) {
      try {
        localStorage.setItem(`${key}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
    sessionStorage.isFilled = true;
  };
  const user = await visit({ saved, before });
  const kept = () => user.page.evaluate(() => localStorage.getItem("mirror-maze"));
  await user.sees("no room to move it aside");
  await user.button("Box").click();
  await user.reload();
  await user.answer("after 9 bounces");
  expect(await kept()).toBe(saved);
  expect(`${await user.download("Download it")}`).toBe(saved);
  await user.type("Name", "Mine");
  await expect.poll(kept).toContain("Mine");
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
  await user.sees("your ray is number");
  await user.press("Control+a");
  const svg = `${await user.save("This view as SVG")}`;
  expect(svg).toMatch(/>start<.*>your ray</);
  expect(svg).not.toMatch(/oklch|var\(|stroke-width="15"/);
  const [, width, height] = /viewBox="0 0 (\d+) (\d+)"/.exec(svg).map(Number);
  const png = await user.save("This view as PNG");
  expect([`${png.subarray(1, 4)}`, png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
    "PNG",
    2 * width,
    2 * height,
  ]);
});
