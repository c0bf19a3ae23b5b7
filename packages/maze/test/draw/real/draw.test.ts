import { describe, expect, test } from "vitest";
import { drawMaze as drawLattice } from "../../../src/draw.js";
import { createMaze, drawMaze, pictures } from "../../../src/real.js";
import { box, readPicture } from "../picture.js";

const picture = (maze, options) => readPicture(drawMaze(createMaze(maze), options));
const near = (values) => values.map((value) => expect.closeTo(value, 1));
/** A box 4 wide is drawn at 146 pixels to a unit. */
const room = { polygons: box(4, 2).polygons, lamp: { start: [1, 1] }, targets: [[3, 1]] };
const PIXELS = 146;

describe("a path", () => {
  test("on a lattice is drawn as by the lattices' own entry", () => {
    const maze = createMaze({ ...box(70, 41), corners: "reflect" });
    expect(drawMaze(maze)).toBe(drawLattice(maze));
  });

  test("is the same in a room sqrt(2) times larger and 10^60 away", () => {
    const place = (point) => point.map((value) => `10^60 + ${value} * sqrt(2)`);
    const { polygons, ray } = box(7, 4);
    const moved = {
      polygons: [{ points: polygons[0].points.map(place) }],
      ray: { ...ray, start: place(ray.start) },
    };
    expect(picture(moved).overview.lines("first-legs")).toEqual(
      picture(box(7, 4)).overview.lines("first-legs").map(near),
    );
  });

  test("that is undecided ends at its horizon, and is not said to go on for ever", () => {
    const points = [
      [0, 0],
      [4, 0],
      [0, 3],
    ];
    const { overview, caption } = picture(
      { polygons: [{ points }] },
      { start: [1, 1], direction: [3, "sqrt(2)"], horizon: 5 },
    );
    expect(caption).toBe(
      "The ray has met no fate by the horizon of 5 bounces. What it does later is undecided.",
    );
    const legs = overview.lines("first-legs");
    expect([legs.length, overview.marks("undecided")[0].slice(0, 2)]).toEqual([5, legs[4].slice(2)]);
  });

  test("says that corners are grazed, and counts turns", () => {
    expect(picture({ ...box(2, 2), corners: "graze" }).caption).toBe(
      "The ray repeats itself after 4 bounces, in 2 turns. A ray that only grazes a corner goes straight on.",
    );
  });
});

describe("shots", () => {
  test("run from the start to the target, and a few are told apart", () => {
    const { overview, legend, caption } = picture(room, { show: "shots", first: 3 });
    expect(caption).toBe("The 3 shortest shots.");
    expect(legend.slice(-3)).toEqual(["2 long, 0 bounces", "≈2.83 long, 1 bounce", "≈2.83 long, 1 bounce"]);
    const length = overview.lines("shots").reduce((sum, [x, y, u, v]) => sum + Math.hypot(u - x, v - y), 0);
    expect(length / PIXELS).toBeCloseTo(2 + 4 * Math.SQRT2, 3);
    expect(new Set(overview.all("shots").map(({ stroke }) => stroke)).size).toBe(3);
  });

  test.each([
    [{ within: 1 }, "No shot reaches a target within a length of 1."],
    [{ within: 3, bounces: 1 }, "3 shots reach a target within a length of 3 and 1 bounce."],
    [{ within: 3, legs: 1 }, "3 shots reach a target within a length of 3. The picture leaves out 2 legs."],
    [{}, "The 10 shortest shots."],
  ])("are counted in the caption (%#)", (options, words) => {
    expect(picture(room, { show: "shots", ...options }).caption).toBe(words);
  });
});

describe("light", () => {
  test("fills a disc, or the room", () => {
    const area = (options) =>
      picture(room, { show: "light", ...options })
        .overview.areas("light")
        .at(-1) /
      PIXELS ** 2;
    expect(area({ within: 1 })).toBeCloseTo(Math.PI, 2);
    expect(area({ bounces: 2 })).toBeCloseTo(8, 3);
  });

  test("that escapes is cut off at the picture's edge", () => {
    const { overview } = picture({ lamp: room.lamp, targets: [[3, 3]] }, { show: "light" });
    expect(overview.areas("light")[0] / (640 - 12) ** 2).toBeCloseTo(1, 3);
  });

  test("says when it is cut short", () => {
    expect(picture(room, { show: "light", most: 20 }).caption).toMatch(/nearest 20 .* may be lit/);
  });
});

test("an unknown picture is refused, with the names of the others", () => {
  expect(() => picture(room, { show: "lihgt" })).toThrow(pictures.join(", "));
});

describe("a beam", () => {
  const segments = [
    { from: [4, 0], to: [4, 1], left: "wall" },
    { from: [2, 1], to: [3, 2] },
  ];
  const maze = { segments, beam: { from: [0, 0], to: [0, 3], direction: [1, 0] }, targets: [[0, 4]] };

  test("has a colour and a share for each fate", () => {
    const { overview, legend, caption } = picture(maze, { show: "beam" });
    expect(legend.slice(-3)).toEqual([
      "≈33.3% absorbed by segment 0",
      "≈33.3% escapes at 0°",
      "≈33.3% escapes at 90°",
    ]);
    expect(caption).toBe("The beam is coloured by its fate. Its rays make at most 1 bounce.");
    expect(new Set(overview.all("beam").map(({ fill }) => fill)).size).toBe(3);
    expect(overview.areas("beam")[0] / PIXELS ** 2).toBeCloseTo(4, 3);
    expect(overview.lines("opening")).toHaveLength(1);
  });

  test("has a legend that fits a narrow page", () => {
    const { legend } = picture(maze, { show: "beam", width: 200 });
    expect(legend.join(" ")).toContain("≈33.3% absorbed by segment 0");
    expect(Math.max(...legend.map(({ length }) => length))).toBeLessThan(18);
  });

  test("says where it is cut short", () => {
    const options = { show: "beam", from: [1, "1/4"], to: [1, "1/2"], direction: [1009, 1], most: 6 };
    expect(picture({ polygons: room.polygons }, options).caption).toMatch(/stops at bounce [1-5]\.$/);
  });
});

test("each band has its own copy of the maze, and the largest comes first", () => {
  const points = [
    [0, 0],
    [4, 0],
    [4, 1],
    [1, 1],
    [1, 2],
    [0, 2],
  ];
  const { overview, closeUps, legend, caption } = picture(
    { polygons: [{ points }] },
    { show: "bands", direction: [1, 0] },
  );
  expect(legend.at(-1)).toBe("2 bounces, area 8");
  expect(caption).toBe("2 bounces, area 2 2 bands of periodic rays, in 2 directions.");
  expect(overview.areas("shade")[0] / PIXELS ** 2).toBeCloseTo(4, 3);
  expect(closeUps.map(({ lines, all }) => [lines("segments").length, all("shade").length > 0])).toEqual([
    [6, true],
  ]);
});

test("a path of 10^100 legs shades all that it crosses, and no more", () => {
  const maze = {
    polygons: [
      ...room.polygons,
      {
        points: [
          [6, 0],
          [8, 0],
          [8, 2],
        ],
      },
    ],
  };
  const { overview, caption } = picture(maze, {
    show: "density",
    start: [0, 0],
    direction: ["10^100 + 1", "10^100 - 1"],
  });
  expect(caption).toMatch(/10\^100 bounces\. Each region is shaded by how often the ray crosses it\.$/);
  // The ray has two headings, and each fills the box, which is drawn at half the size.
  expect(overview.areas("shade").reduce((sum, area) => sum + area) / (PIXELS / 2) ** 2).toBeCloseTo(16, 2);
});
