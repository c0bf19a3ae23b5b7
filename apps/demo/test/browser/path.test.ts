import { trace, tracePath } from "@mirror-maze/maze/real";
import { expect, test } from "vitest";
import { counted } from "../../src/numbers/format.js";
import { example } from "../mazes.js";
import { visit } from "./visit.js";

const googol = example("googol");

test("the first view is solved, copies its count in full, and leads to the other examples", async () => {
  const { bounces } = trace(googol);
  const user = await visit();
  await user.answer(/The ray ends in a corner at .* after .* bounces\./);
  await user.button(/Copy all \d+ digits/).click();
  await expect.poll(() => user.clipboard()).toBe(`${bounces}`);
  await user.sees("Drawn: the first 100 legs. Left out:");
  await user.page.getByTestId("legs").getByRole("button").click();
  await expect.poll(() => user.clipboard()).toBe(`${bounces + 1n - 100n}`);

  await user.button("Box").click();
  await user.answer("corner at (0, 4) after 9 bounces");
  await user.sees("The whole path is drawn");
  await user.sees(/Segment 0 3 Segment 2 3 Segment 1 2 Segment 3 1/, ".hits");
});

test("the field and the slider jump to far bounces, and play goes on from there", async () => {
  const user = await visit();
  await user.answer("The ray");
  await user.type("Bounce", "10^40");
  await user.sees("This bounce is at");
  await user.page.getByTestId("moment").getByRole("button").last().click();
  await expect.poll(() => user.clipboard()).toBe(`${tracePath(googol).atBounce(10n ** 40n).time}`);

  await user.button("Play").click();
  await expect.poll(() => user.field("Bounce").inputValue()).toMatch(/^1e40\+\d+$/);
  await user.button("Pause").click();
  await user.page.getByRole("slider").press("End");
  await user.sees("Drawn: the next 1 leg.");
  await user.type("Bounce", "10^200");
  await user.sees("the ray makes only");
});

test("the race can be stopped, and a short one ends in agreement", async () => {
  const user = await visit();
  await user.button("Race").click();
  await user.button("Start the race").click();
  await user.seesMeanwhile(`Finished: ${counted(trace(googol).bounces, "bounce")}`);
  await user.seesMeanwhile(/At this rate, .* years to go/);
  await user.button("Stop").click();
  await user.sees("Stopped.");

  await user.button("Closed orbit").click();
  await user.answer("every 56 bounces");
  await user.button("Start the race").click();
  await user.sees("The two answers agree in every field");
});

test("a long job leaves the page working, and is ended when it goes stale", async () => {
  const user = await visit();
  await user.answer("The ray");
  await expect.poll(() => user.page.workers().length).toBe(1);
  const [solver] = user.page.workers();
  const ended = new Promise((resolve) => solver.once("close", resolve));
  const segments = Array.from({ length: 1000 }, (_, n) => {
    const [x, y] = [1 + 3 * (n % 32), 1 + 3 * (n >> 5)];
    return { from: [x, y], to: [x + 1, y + (n % 3) - 1] };
  });
  const polygons = [
    {
      points: [
        [-1, -1],
        [99, -1],
        [99, 99],
        [-1, 99],
      ],
    },
  ];
  const ray = { start: [0, "1/3"], direction: [`${3n ** 9000n}`, `${2n ** 14_265n + 1n}`] };
  await user.open("hard.json", JSON.stringify({ segments, polygons, ray }));
  await user.seesMeanwhile("solving…");
  await user.button("Box").click();
  await ended;
  await user.answer("after 9 bounces");
});

test("the bounce follows a lower horizon, and both outlast a new name and a visit to another maze", async () => {
  const user = await visit({ maze: example("octagon") });
  await user.type("Bounce", "1e25");
  await user.type("Horizon", "1000");
  await user.sees("This is the horizon. Drawn: the last 100 legs before it.");
  expect(await user.value("Bounce")).toBe("1000");
  await user.type("Name", "Mine");
  await user.button("Box").click();
  await user.answer("after 9 bounces");
  await user.button("Undo").click();
  await user.answer(/MINE.*still going after 1,000 bounces/);
  expect([await user.value("Bounce"), await user.value("Horizon")]).toEqual(["1000", "1000"]);
});
