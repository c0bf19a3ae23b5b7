import { expect, test } from "vitest";
import { inductionStory } from "../../../src/layers/induction-story.js";
import { induction } from "../../../src/work/jobs/induction.js";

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
