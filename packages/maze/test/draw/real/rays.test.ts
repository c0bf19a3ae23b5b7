import { describe, expect, it } from "vitest";
import { createMaze, drawMaze, tracePath } from "../../../src/real.js";
import { box, readPicture } from "../picture.js";

const draw = (maze, options) => readPicture(drawMaze(createMaze(maze), options));
/** The largest difference, in pixels, between two lists of lines. */
function gapBetween(some, others) {
  expect(some.length).toBe(others.length);
  return Math.max(...some.flat().map((value, i) => Math.abs(value - others[i >> 2][i & 3])));
}

const triangle = {
  polygons: [
    {
      points: [
        [0, 0],
        [4, 0],
        [1, 3],
      ],
    },
  ],
  ray: { start: [1, 1], direction: [0.3, 0.7] },
};

describe("a list of rays", () => {
  const open = {
    segments: [
      { from: [0, 0], to: [8, 0] },
      { from: [8, 0], to: [8, 4], left: "wall" },
    ],
    targets: [[1, 4]],
  };
  const rays = [
    [1, -1],
    [0, 1],
    [Math.cos(0.1), Math.sin(0.1)],
    [7, -2],
  ].map((direction) => ({ direction }));

  it("shows each ray's legs and its end, and counts the fates", () => {
    const { overview, caption, legend } = draw(open, { rays, start: [1, 2] });
    expect(overview.all("rays").length).toBe(4);
    expect(caption).toBe(
      "4 rays, drawn for at most 80 legs: 1 at a target, 1 at a wall, 1 at a corner, 1 escaped.",
    );
    expect(["start", "target", "absorbed", "corner"].map((name) => overview.marks(name).length)).toEqual([
      1, 1, 1, 1,
    ]);
    expect(legend).toContain("ray 3");
    const alone = draw(open, { start: [1, 2], direction: [1, -1], legs: 80 });
    expect(overview.lines("rays").slice(0, 2)).toEqual(alone.overview.lines("first-legs"));
  });

  it("looks the same in a maze that is too far away for doubles", () => {
    const linesAt = (offset) => {
      const list = [
        [3, 1],
        [1, 5],
        [-2, 7],
      ].map((direction) => ({ start: [offset + 1n, offset + 2n], direction }));
      return draw(box(7, 5, offset), { rays: list, legs: 4 }).overview.lines("rays");
    };
    expect(linesAt(0n).length).toBeGreaterThan(6);
    expect(gapBetween(linesAt(10n ** 30n), linesAt(0n))).toBeLessThan(0.011);
  });

  it.each([
    [{ rays: [] }, "rays", /one or more/],
    [{ rays: [{}, 3] }, "rays[1]", /a ray is an object/],
    [{ rays: [{}, { start: [1, "x"] }] }, "rays[1].start[1]", /x/],
    [{ rays: [{ direction: [0, 0] }] }, "rays[0].direction", /\(0, 0\)/],
    [{ rays: [{ directoin: [1, 0] }] }, "rays[0]", /did you mean "direction"/],
    [{ rays: [{}], horizon: 5 }, "horizon", /no use/],
    [{ rays: [{}], show: "bands" }, "rays", /no use/],
  ])("refuses %j", (options, path, message) => {
    expect(() => draw(triangle, options)).toThrow(
      expect.objectContaining({ message: expect.stringMatching(message), place: { path } }),
    );
  });
});

it("many legs of one path are drawn where its exact points lie", () => {
  const options = { legs: 420, horizon: 500 };
  const exact = draw(triangle, {
    ...options,
    path: tracePath(createMaze(triangle), { horizon: 500, digits: 20 }),
  });
  const quick = draw(triangle, options);
  expect(gapBetween(quick.overview.lines("first-legs"), exact.overview.lines("first-legs"))).toBeLessThan(
    0.011,
  );
  expect(quick.caption).toBe(exact.caption);
});
