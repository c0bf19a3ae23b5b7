import { parseRational } from "@mirror-maze/maze";
import { expect, test } from "vitest";
import { point } from "../../src/numbers/exact.js";
import { coordinateText, ticksAlong } from "../../src/view/axes.js";
import { Viewport } from "../../src/view/viewport.js";

test.each([
  ["-15", "5", "−15"],
  ["0.25", "0.05", "0.25"],
  ["-3", "0.5", "−3"],
  ["10", "0.1", "10"],
  ["4e30", "2e30", "4e30"],
  ["1e100+6", "2", "1e100+6"],
  ["3^200", "1", "…99044001"],
])("writes %s, among steps of %s, as %s", (value, step, text) => {
  expect(coordinateText(parseRational(value), parseRational(step))).toBe(text);
});

test.each(["square", "triangular"])("a number stands where its value is, on the %s lattice", (lattice) => {
  const viewport = new Viewport(
    { centre: point(3, -2), zoom: 5 },
    { width: 800, height: 600 },
    { lattice, yDown: true },
  );
  for (const [axis, from, to] of [
    [0, [0, 590], [800, 590]],
    [1, [5, 0], [5, 600]],
  ]) {
    const ticks = ticksAlong(viewport, axis, from, to);
    expect(ticks.length).toBeGreaterThan(7);
    for (const { at, text } of ticks)
      expect(viewport.pointAt(at)[axis].toNumber()).toBeCloseTo(Number(text.replace("−", "-")), 3);
  }
});
