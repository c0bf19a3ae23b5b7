import { expect, test } from "vitest";
import { Backlog } from "../../src/threads/backlog.js";

test("nothing is started while much text waits behind a slow task", () => {
  const backlog = new Backlog();
  for (const task of "abc") backlog.add(task);
  backlog.start(2);
  backlog.settle(1, "x".repeat(2 ** 25));
  expect([backlog.takeReady().length, backlog.waiting, backlog.available]).toEqual([0, 1, 0]);
  backlog.settle(0, "first");
  expect([backlog.takeReady().length, backlog.available, backlog.task(2)]).toEqual([2, 1, "c"]);
});
