// Beams and bands, beside one ray of the same maze. Run `node bench/beams.js` after a build.
import { medianTimes, runSuites } from "@mirror-maze/bench";
import { bandRegions, bands, beam, beamRegion, createMaze, rayRegion, trace } from "../dist/real.js";
import { hall } from "./mazes.js";

/** Each size but a series' first has ten times the segments or the digits of the one before. */
const SERIES = [
  [
    [100, 66],
    [1000, 66],
  ],
  [
    [8, 66],
    [8, 664],
    [8, 6644],
  ],
];

/** A closed hall with a speck of wall, and a wide opening that rays cross again and again before they find it. */
function litHall(segments, bits) {
  const room = hall(segments, bits);
  const [width, height] = room.polygons[0].points[2];
  const speck = { from: [1n, 1n], to: [1n + (1n << BigInt(bits >> 2)), 1n], left: "wall", right: "wall" };
  const opening = { from: [width / 7n, height / 9n], to: [width / 2n, height / 3n] };
  return createMaze({
    ...room,
    segments: [...room.segments, speck],
    beam: { ...opening, direction: room.ray.direction },
  });
}

const greatest = (counts) => counts.reduce((a, b) => (a > b ? a : b), 0n);
const longest = ({ parts }) => greatest(parts.map(({ most }) => most));

function* growth(mazeOf, solve, describe) {
  for (const series of SERIES) {
    let before;
    for (const [segments, bits] of series) {
      const maze = mazeOf(segments, bits);
      const { ms, ray } = medianTimes({ ms: () => solve(maze), ray: () => trace(maze) }, 300);
      yield {
        segments,
        bits,
        ...describe(solve(maze)),
        ms,
        "in single rays": ms / ray,
        growth: before ? ms / before : "",
      };
      before = ms;
    }
  }
}

const beams = () => growth(litHall, beam, (result) => ({ most: longest(result) }));

const periodic = () =>
  growth(
    (segments, bits) => createMaze(hall(segments, bits)),
    bands,
    (result) => ({
      bands: result.bands.length,
      longest: greatest(result.bands.map(({ bounces }) => bounces)),
    }),
  );

const polygon = (sides, direction, segments = []) =>
  createMaze({
    segments,
    polygons: [{ regular: { sides, from: [0, 0], to: [1, 0] } }],
    ray: { start: ["1/3", 0], direction },
    beam: { from: [0, 0], to: [1, 0], direction },
  });

function* angles() {
  const speck = (digits) => [
    { from: ["1/2", "1/2"], to: [`1/2 + 10^-${digits}`, "1/2"], left: "wall", right: "wall" },
  ];
  const slope = (digits) => [1, `sin(72deg) * (1 + 3^-${2 * digits}) + 7^-${digits} * sin(36deg)`];
  const triangle = createMaze({
    polygons: [
      {
        points: [
          [0, 0],
          [7, 0],
          [2, 5],
        ],
      },
    ],
    ray: { start: ["4/3", 0], direction: [1, 3] },
    beam: { from: [1, 0], to: [3, 0], direction: [1, 3] },
  });
  for (const [question, solve, maze] of [
    ["beam, pentagon with a wall 10^-9 long", beam, polygon(5, [1, 1], speck(9))],
    ["beam, pentagon with a wall 10^-90 long", beam, polygon(5, [1, 1], speck(90))],
    ["beam, closed pentagon, to the horizon", beam, polygon(5, [1, 1])],
    ["beam, triangle at other slopes, to the default horizon", beam, triangle],
    ["bands, pentagon, slope of 1 digit", bands, polygon(5, slope(1))],
    ["bands, pentagon, slope of 10 digits", bands, polygon(5, slope(10))],
    ["bands, heptagon, to the horizon", bands, polygon(7, [1, 1])],
    ["bands, 12-gon, to the horizon", bands, polygon(12, [7, "sqrt(5)"])],
  ]) {
    const result = solve(maze);
    const bounces = result.parts ? longest(result) : greatest(result.bands.map((band) => band.bounces));
    const { ms, ray } = medianTimes({ ms: () => solve(maze), ray: () => trace(maze) }, 300);
    yield { question, bounces, ms, "in single rays": ms / ray };
  }
}

function* regions() {
  const maze = litHall(100, 66);
  const closed = createMaze(hall(100, 66));
  for (const [draw, given] of [
    [beamRegion, maze],
    [bandRegions, closed],
    [rayRegion, closed],
  ]) {
    yield {
      call: draw.name,
      patches: draw(given).patches.length,
      ...medianTimes({ ms: () => draw(given) }, 300),
    };
  }
}

runSuites({ beams, bands: periodic, angles, regions });
