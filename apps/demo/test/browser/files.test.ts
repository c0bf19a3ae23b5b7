import { expect, test } from "vitest";
import { example } from "../mazes.js";
import { visit } from "./visit.js";

test("a grid is pasted, and an unknown character is asked about", async () => {
  const user = await visit({ maze: example("box") });
  await user.page.evaluate(() => navigator.clipboard.writeText("#####\n#>.\\#\n#T./#\n#####"));
  await user.press("Control+v");
  await user.answer("reaches the target at (1, 2) after 2 bounces");
  expect(await user.page.getByLabel("Draw y downwards").isChecked()).toBe(true);

  await user.button("Open").click();
  await user.button("Pasted text").click();
  await user.field("Text to open").fill("#####\n#>.W#\n#####");
  await user.button("Open the text").click();
  await user.sees(/"W"/, "dialog");
  await user.type("Legend", "W=wall");
  await user.answer("absorbed at (5/2, 1)");
});

test("a drawing opens as mirrors, and its walls can then be chosen", async () => {
  const user = await visit({ maze: example("box") });
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg"><line x1="6" y1="0" x2="6" y2="9" stroke="red"/></svg>';
  await user.open("room.svg", svg);
  await user.answer("escapes from (6, 4) after 1 bounce");
  await user.button("Choose walls").click();
  await user.type("Walls", "red");
  await user.answer("absorbed at (6, 4)");
});

test("lists of points and of segments open", async () => {
  const user = await visit({ maze: example("box") });
  await user.open("points.txt", "0 0\n6 0\n6 4\n0 4\n");
  await user.answer("corner at (6, 4) after 0 bounces");
  await user.open("segments.txt", "3 0 3 5\n9 9 9 8\n");
  await user.answer("escapes from (3, 2) after 1 bounce");
});

test("a file's warnings outlast an edit, and each cure is a button", async () => {
  const user = await visit({ maze: example("box") });
  const shapes = [
    '<rect width="20" height="20" fill="white"/>',
    '<line x1="6" y1="1" x2="6" y2="9" stroke="red"/>',
    '<circle cx="14" cy="14" r="2" stroke="red"/>',
  ];
  await user.open(
    "plan.svg",
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 20">${shapes.join("")}</svg>`,
  );
  await user.page.getByLabel("Leave out the shapes that hold a curve").check();
  await user.button("Read it this way").click();
  await user.sees(/2 warnings about plan.svg: A page is painted behind.*1 shape with a curve/, ".notices");
  await user.type("Start x", "1");
  expect(await user.ends()).toHaveLength(5);
  await user.button("Leave the page out").click();
  await user.sees("1 warning about plan.svg", ".notices");
  expect(await user.ends()).toEqual(["6,1 6,9"]);

  await user.open("rings.txt", "0 0\n2 0\n0 2\n\n5 0\n7 0\n5 2\n");
  await user.button("Make each a polygon").click();
  await expect.poll(() => user.read(".notices")).not.toContain("warning");
  expect(await user.ends()).toEqual(["0,0 2,0", "2,0 0,2", "0,2 0,0", "5,0 7,0", "7,0 5,2", "5,2 5,0"]);
});
