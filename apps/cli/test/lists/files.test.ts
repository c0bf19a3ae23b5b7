import { expect, test } from "vitest";
import { BOX, CORRIDOR, call, save } from "../support.js";

test("threads change no answer, no error and no order", async () => {
  // A large first file starts a worker at once, and stepping it gives the worker time to answer the others.
  const slow = save("slow.json", JSON.stringify({ ...CORRIDOR, name: "Slow" }) + " ".repeat(2 ** 22));
  const box = save("box.json", BOX);
  const args = ["trace", slow, box, "absent.json", "-", slow, box, "--method", "step", "--horizon", "2e5"];
  const on = (threads) => call([...args, "--threads", threads], ">.x\n");
  const alone = await on("1");
  expect(alone.out.split("\n\n").map((answer) => /^\w+(?=: the)/m.exec(answer)[0])).toEqual([
    "undecided",
    "corner",
    "target",
    "undecided",
    "corner",
  ]);
  expect(await on("none")).toEqual(alone);
});
