import { Rational } from "@mirror-maze/maze";
import { aim, tracePath } from "@mirror-maze/maze/real";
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

test("a listed shot has the legs and the mirrors of its exact path", () => {
  const { shots } = run(9).last;
  expect(shots.length).toBeGreaterThan(5);
  for (const { direction, bounces, legs, segments } of shots) {
    const { point, hits } = tracePath(maze, { direction, hits: true }).outcome;
    const end = legs[Number(bounces)][1];
    expect(end).toEqual(point.map((part) => expect.closeTo(part.toNumber(), 9)));
    expect(hits.map((_, index) => BigInt(segments.filter((hit) => hit === index).length))).toEqual(hits);
  }
});
