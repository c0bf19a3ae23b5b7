import { Rational } from "@mirror-maze/maze";
import { aim } from "@mirror-maze/maze/real";
import { expect, test } from "vitest";
import { lighting } from "../../../src/work/jobs/lamp.js";
import { example } from "../../mazes.js";

const maze = example("tokarsky");

function run(length, budget) {
  const reports = [];
  const last = lighting({ maze, within: new Rational(length), budget }, (early) => reports.push(early));
  return { last, reports };
}

test("a short search has no early outputs", () => {
  const { last, reports } = run(10);
  expect([`${last.within}`, last.isCutShort, reports]).toEqual(["10", undefined, []]);
});

test("a long one reports each shorter length, and ends with the last that the budget allows", () => {
  const { last, reports } = run(1000, 20_000);
  expect(reports.map(({ within }) => within.toNumber())).toEqual([7.8, 16]);
  for (const { within, counts } of [...reports, last]) expect(counts).toEqual(aim(maze, { within }).counts);
  expect([`${last.within}`, last.isCutShort]).toEqual(["16", true]);
});
