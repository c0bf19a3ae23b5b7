import { expect, test } from "vitest";
import { encodeLink } from "../../src/keeping/link.js";
import { example } from "../mazes.js";
import { visit } from "./visit.js";

const ray = { start: [-4, 0], direction: [1, 0] };

async function drawMirror(user, x) {
  await user.button("Mirror").click();
  await user.drag([x, -2], [x, 2]);
}

async function openRecent(user, title) {
  await user.button("Open").click();
  await user.button("Recent work").click();
  await user.button(`Open ${title}`).click();
}

test("an older tab never takes away a newer one's work", async () => {
  const older = await visit({ maze: { ray } });
  await drawMirror(older, 2);
  await older.hasShared('"to":["2","2"]');
  const newer = await older.newTab();
  await drawMirror(newer, 3);
  await newer.button("Exchange playground").click();
  await newer.type("Lengths", "4 2 1 77");
  await newer.button("Maze").click();
  await older.hasShared("4 2 1 77");
  await newer.page.close();

  // Looking leaves the newer work in place for the next tab.
  await older.button("Zoom in").click();
  await older.button("Zoom out").click();
  await older.sees("Another tab has saved other work");
  await older.reload();
  expect(await older.ends()).toEqual(["2,-2 2,2"]);
  const third = await older.newTab();
  expect(await third.ends()).toEqual(["2,-2 2,2", "3,-2 3,2"]);
  await third.page.close();

  // Editing takes its place, and it can still be reached.
  await drawMirror(older, 5);
  await older.hasShared('"to":["5","2"]');
  const fourth = await older.newTab();
  expect(await fourth.ends()).toEqual(["2,-2 2,2", "5,-2 5,2"]);
  await openRecent(fourth, "Your maze, 2 segments");
  expect(await fourth.ends()).toEqual(["2,-2 2,2", "3,-2 3,2"]);
  await openRecent(fourth, "An exchange with lengths 4 2 1 77");
  await fourth.sees("ON 84 POINTS");
});

test("what is typed lasts over a reload though the field was never left, and is one step of undo", async () => {
  const user = await visit({ maze: { ray } });
  const typed = { Name: "My room", Description: "Two words", "Start y": "7/3" };
  for (const [name, text] of Object.entries(typed)) {
    await user.field(name).focus();
    await user.page.keyboard.type(text);
    await user.reload();
    expect(await user.value(name)).toBe(text);
  }
  await user.press("Control+z Control+z");
  expect([await user.value("Name"), await user.value("Description")]).toEqual(["My room", ""]);
});

test("a maze too large for undo hides no earlier one, and is itself kept when it is left", async () => {
  const user = await visit({ maze: { ray } });
  await drawMirror(user, 2);
  const rows = Array.from({ length: 8000 }, (_, n) => [n % 100, 2 + Math.floor(n / 100)]).map(
    ([x, y]) => `${3 * x} ${y} ${3 * x + 1} ${y}`,
  );
  await user.open("large.txt", rows.join("\n"));
  await user.wasTold("Opened large.txt");
  await user.type("Name", "Large");
  await user.seesMeanwhile("too large to last over a reload", ".notices");
  await user.reload();
  await user.button("Undo").click();
  expect(await user.ends()).toEqual(["2,-2 2,2"]);
  await drawMirror(user, 3);
  await user.reload();
  await openRecent(user, "Large, 8,000 segments");
  await user.answer("LARGE");
});

test("unreadable work is offered beside a link, and at every visit until it is deleted", async () => {
  const saved = '{"version":4}';
  const user = await visit({ saved, fragment: encodeLink({ maze: example("box") }) });
  await user.wasTold("Opened the link");
  await user.sees("format version 4");
  await user.reload();
  await user.answer("after 9 bounces");
  expect(`${await user.download("Download it")}`).toBe(saved);
  await user.button("Open").click();
  await user.button("Recent work").click();
  await user.button("Delete Work that could not be read").click();
  await user.button("Delete for good").click();
  await user.reload();
  expect(await user.read()).not.toContain("could not be read");
});

test("unreadable work in a full store leaves the page working, and is kept until it is downloaded", async () => {
  const saved = `{"version":4,"maze":"${"x".repeat(5000)}"}`;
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

test("a maze that is saved while it breaks a rule opens again, with the field to mend marked", async () => {
  const user = await visit({ maze: example("box") });
  await user.type("Direction x", "0");
  await user.type("Direction y", "0");
  await user.pick("lamp");
  const file = await user.save();
  await user.button("New maze").click();
  await user.open("box.json", file);
  await user.wasTold("It needs mending: the direction is (0, 0)");
  await user.answer("cannot be traced");
  expect(await user.field("Direction x").getAttribute("aria-invalid")).toBe("true");
  expect(await user.save()).toEqual(file);
});
