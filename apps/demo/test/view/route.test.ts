import { createMaze } from "@mirror-maze/maze";
import { expect, test } from "vitest";
import { routeFrom } from "../../src/view/route.js";
import { solve } from "../../src/work/jobs/path.js";
import { example } from "../mazes.js";

function route(input, from, most) {
  const { outcome, moments } = solve({ maze: createMaze(input), count: 50 });
  return routeFrom(outcome, moments, from, most);
}

const box = (start) => ({
  polygons: [
    {
      points: [
        [0, 0],
        [7, 0],
        [7, 4],
        [0, 4],
      ],
    },
  ],
  ray: { start, direction: [1, 1] },
});

test("a ray that stops has one more leg than bounces, and the last ends at the stop", () => {
  const { legs, omitted } = route(box([0, 0]), 0n, 10);
  expect([legs.length, omitted, `${legs.at(-1)[1]}`]).toEqual([10, 0n, "0,4"]);
});

test("the legs left out are those before and after the ones drawn", () => {
  expect(route(box([0, 0]), 0n, 9).omitted).toBe(1n);
  expect(route(box([0, 0]), 2n, 3).omitted).toBe(7n);
  expect(route(box([0, 0]), 9n, 3).omitted).toBe(9n);
  expect(route(box([0, 0]), 10n, 3)).toBeUndefined();
});

test("an escaping ray's last leg runs to infinity", () => {
  const { legs } = route({ ray: { start: [1, 2], direction: [6, 4] } }, 0n, 10);
  expect(`${legs[0][1].direction}`).toBe("3,2");
});

test.each([[["1/2", 0]], [[1, "1/2"]]])("a loop from %j is drawn once and closes", (start) => {
  const { legs, omitted } = route(box(start), 0n, 100);
  expect(omitted).toBe(0n);
  expect(new Set(legs.flat().map(String)).size).toBe(legs.length);
});

test("at the horizon the legs that lead up to it are drawn", () => {
  const { outcome, moments } = solve({ maze: createMaze(box([0, 0])), horizon: 5n, count: 50 });
  const { legs, omitted, isBackward } = routeFrom(outcome, moments, 5n, 2);
  expect([legs.join(" "), omitted, isBackward]).toEqual(["0,2,2,4 2,4,6,0", 3n, true]);
});

test("a leg through a portal ends where the ray goes in, and the next begins where it comes out", () => {
  const { outcome, moments } = solve({ maze: example("portal-puzzle"), count: 50 });
  const { legs } = routeFrom(outcome, moments, 0n, 10);
  expect(legs.join(" ")).toBe("1,2,3,2 3,2,3,7 6,6,9,6 9,6,9,1 13,7,13,2 13,2,16,2");
});
