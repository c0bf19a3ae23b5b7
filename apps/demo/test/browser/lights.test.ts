import { aim } from "@mirror-maze/maze/real";
import { expect, test } from "vitest";
import { counted } from "../../src/numbers/format.js";
import { example, visit } from "./visit.js";

test("a lamp leaves Tokarsky's point dark, and a click loads a shot at the point beside it", async () => {
  const room = example("tokarsky");
  const { counts, shots } = aim(room, { within: 20 });
  const user = await visit({ maze: room });
  await user.pick("lamp");
  await user.type("Length", "20");
  await user.answer(`Within length 20 the lamp hits 1 of the 2 targets in ${counts[1]} directions`);
  await user.sees("Target 0 dark within length 20");
  await expect.poll(() => user.colourAt([6, 2])).toEqual([0, 0, 0]);
  await user.page.locator(".shots button").first().click();
  await user.answer(`reaches the target at (6, 3/2) after ${counted(shots[0].bounces, "bounce")}`);
});
