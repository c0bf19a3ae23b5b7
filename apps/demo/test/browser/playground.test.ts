import { IntervalExchange } from "@mirror-maze/iet";
import { expect, test } from "vitest";
import { example } from "../mazes.js";
import { visit } from "./visit.js";

async function playground() {
  const user = await visit({ maze: example("box") });
  await user.button("Exchange playground").click();
  await user.sees("After 1 step, 0 is at 11.");
  return user;
}

test("the playground iterates the paper's exchange, and any other", async () => {
  const user = await playground();
  await user.sees("genus 2");
  for (const { count, length } of IntervalExchange.fromPermutation([4, 2, 1, 8], [1, 3, 2, 0]).cycles()) {
    await user.sees(new RegExp(`${count} cycles? of length ${length}`));
  }
  await user.sees("interval d is the longer");
  await user.sees(/winner.*loser/, ".induction-diagram");
  await user.type("Lengths", "0.4 0.2 0.1 0.8");
  await user.sees("All the numbers from 0 to 3/2 come back every 15 steps.");
  await user.type("Before", "a b");
  await user.sees('After: "d" is not in Before');
  expect(await user.field("After").getAttribute("aria-invalid")).toBe("true");
  await user.type("After", "b a");
  await user.type("Lengths", "10^50-7 7");
  await user.type("Steps", "10^50+6");
  await user.sees("0 is at 42.");
  await user.reload();
  await user.sees("0 is at 42.");
});

test("flips and real lengths can be typed, undone and sent as a link", async () => {
  const user = await playground();
  await user.field("Flipped").pressSequentially("b a");
  await user.sees("0 is at 14.");
  await user.press("Control+z");
  await user.sees("0 is at 11.");
  await user.button("Take a Rauzy step").click();
  await user.sees("on 11 points".toUpperCase());
  await user.button("Undo").click();
  await user.type("Lengths", "4 2 1 sqrt(2)");
  await user.sees("0 is at 4.414…");
  const friend = await visit({ fragment: await user.link() });
  await friend.sees("0 is at 4.414…");
  await friend.button("Some return, some never").click();
  await friend.sees(
    /from 0 to 3 come back every 3 steps.*total length 9.*2\.414… are proved never to come back/,
  );
});
