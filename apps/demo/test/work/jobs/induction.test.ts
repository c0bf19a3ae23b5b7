import { expect, test } from "vitest";
import { inductionStory, rayInductionStory } from "../../../src/layers/induction-story.js";
import { point } from "../../../src/numbers/exact.js";
import { induction } from "../../../src/work/jobs/induction.js";
import { example } from "../../mazes.js";

let id = 0;
function framesOf(top, bottom, lengths) {
  const subject = { form: { top, bottom, lengths, flipped: "" }, id: ++id };
  return (step) => induction({ ...subject, step });
}
const story = (frame) => inductionStory(frame, { interval: "interval", step: "step", values: "points" });

test("any step is the same whichever was read before, and the towers always hold all the points", () => {
  const at = framesOf("a b c d", "d c b a", "1009 523 77 4001");
  const { total } = at(0);
  const forwards = Array.from({ length: total + 1 }, (_, step) => at(step));
  for (let step = total; step >= 0; step--) expect(at(step)).toEqual(forwards[step]);
  const untilFirstCycle = forwards.slice(0, forwards.findIndex(({ next }) => next.kind === "cycle") + 1);
  expect(untilFirstCycle.length).toBeGreaterThan(10);
  for (const { top, size } of untilFirstCycle) {
    const area = top.reduce((sum, { width, returnTime }) => sum + width * Number(size * returnTime), 0);
    expect(area).toBeCloseTo(5610, 3);
  }
});

test("the words follow Euclid's algorithm on a rotation", () => {
  const at = framesOf("a b", "b a", "2 7");
  expect(story(at(0))).toMatch(/interval b is the longer.* 3 times against interval a.* 3 more steps/);
  expect(story(at(at(0).total - 1))).toMatch(/come back every 9 steps/);
  expect(story(at(99))).toMatch("Nothing is left");
});

test("an induction that never ends says that it is cut short", () => {
  const last = framesOf("a b", "b a", "1 sqrt(2)")(Infinity);
  expect([last.isCutShort, story(last)]).toEqual([true, expect.stringContaining("goes on")]);
});

test.each([
  ["box", {}, "From bounce 1 its tower leads out in 8 more, at bounce 9: that is the answer."],
  ["periodic", {}, "closes up after 56 bounces: that is the answer."],
  ["tokarsky", {}, "that is the answer."],
  ["googol", {}, "at bounce 4.391… × 10¹⁰⁰: that is the answer."],
  ["box", { corners: "reflect" }, "the corner rule sends it on"],
  ["box", { segments: [], ray: { start: point(1, 1), direction: point(1, 0) } }, "in no tower"],
])("the induction of %s %j ends by saying what became of the ray", (name, change, words) => {
  const subject = { maze: { ...example(name), ...change }, id: ++id };
  expect(rayInductionStory(induction({ ...subject, step: Infinity }))).toContain(words);
});

test("the ray's tower is settled at the cut that was promised, and not before", () => {
  const subject = { maze: example("box"), id: ++id };
  const { lastStep } = induction({ ...subject, step: 0 }).ray;
  const ends = [lastStep, lastStep - 1].map((step) => induction({ ...subject, step }).ray.place.end);
  expect(ends).toEqual(["path", undefined]);
});
