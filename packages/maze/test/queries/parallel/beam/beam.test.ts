import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readOpening } from "../../../../src/queries/parallel/beam/opening.js";
import { partsOf } from "../../../../src/queries/parallel/beam/parts.js";
import { SteppedBeam } from "../../../../src/queries/parallel/beam/stepped.js";
import { readCall } from "../../../../src/queries/question.js";
import { beam, createMaze, prepare, Rational, Real, trace } from "../../../../src/real.js";
import { box, LATTICES, rooms, wide } from "../../../mazes.js";
import { briefly, cross, litTangles, regular, sum, turned, written } from "../support.js";

const nameOf = ({ fate, segment, direction }) =>
  `${fate} ${segment ?? (fate === "escaped" ? direction : "")}`;
const table = (parts) =>
  Object.fromEntries(parts.map((part) => [nameOf(part), [`${part.share}`, part.fewest, part.most]]));
const horizons = fc.option(fc.noBias(fc.integer({ min: 0, max: 24 })), { nil: undefined, freq: 2 });

function named(maze, outcome) {
  if (outcome.fate !== "absorbed") return nameOf(outcome);
  const [dx, dy] = outcome.direction;
  const segment = outcome.segments.find((index) => {
    const { from, to, left, right } = maze.segments[index];
    const [x, y] = [0, 1].map((axis) => Real.from(to[axis]).subtract(from[axis]));
    return (x.multiply(dy).compare(y.multiply(dx)) > 0 ? right : left) === "wall";
  });
  return nameOf({ ...outcome, segment });
}

/** Corners lie on sixths, so no strip between these cuts is ever divided. One ray of each is stepped. */
function stepped(maze, { from, to, direction }, horizon) {
  const along = [to[0] - from[0], to[1] - from[1]];
  const runs = maze.segments.map((s) => [0, 1].map((axis) => s.to[axis].subtract(s.from[axis]).toNumber()));
  const counts = new Set(
    [6 * cross(along, direction), ...runs.map((run) => cross(along, run))].map(Math.abs),
  );
  const cuts = [...counts]
    .flatMap((count) => Array.from({ length: count && count + 1 }, (_, k) => new Rational(k, count)))
    .sort((a, b) => a.compare(b));
  const prepared = prepare({ ...maze, targets: [] });
  const parts = {};
  for (let i = 1; i < cuts.length; i++) {
    const width = cuts[i].subtract(cuts[i - 1]);
    if (width.numerator === 0n) continue;
    const place = cuts[i - 1].add(width.multiply(new Rational(1000, 2003)));
    const start = [0, 1].map((axis) =>
      place.multiply(new Rational(along[axis])).add(new Rational(from[axis])),
    );
    const outcome = prepared.trace({ start, direction }, { method: "step", horizon });
    const [name, { bounces }] = [named(maze, outcome), outcome];
    const [share, fewest, most] = parts[name] ?? [0, bounces, bounces];
    parts[name] = [
      `${Real.from(share).add(width)}`,
      bounces < fewest ? bounces : fewest,
      bounces > most ? bounces : most,
    ];
  }
  return parts;
}

function expectSound(maze, { parts }, direction, horizon) {
  expect(`${sum(parts.map(({ share }) => share))}`).toBe("1");
  const prepared = prepare(maze);
  for (const part of parts) {
    const outcome = prepared.trace({ start: part.example, direction }, { horizon });
    expect([named(maze, outcome), outcome.bounces, part.share.sign()]).toEqual([nameOf(part), part.most, 1]);
  }
}

describe.each(LATTICES)("on the %s lattice", (lattice) => {
  test("the parts are those of one stepped ray from each strip", () => {
    fc.assert(
      fc.property(litTangles(lattice), horizons, ([maze, opening], horizon) => {
        const result = beam(maze, { ...opening, horizon });
        expect(table(result.parts)).toEqual(stepped(maze, opening, horizon));
        expectSound(maze, result, opening.direction, horizon);
      }),
      briefly(20),
    );
  });

  test("stepping strips agrees with the induction", () => {
    fc.assert(
      fc.property(
        litTangles(lattice),
        fc.noBias(fc.integer({ min: 0, max: 16 })),
        ([maze, opening], horizon) => {
          const [solved, question] = readCall(maze, { ...opening, horizon });
          const placed = readOpening(solved, question);
          const parts = [...partsOf(new SteppedBeam(placed, question), placed).values()];
          expect(table(parts)).toEqual(table(beam(maze, { ...opening, horizon }).parts));
          expectSound(maze, { parts }, opening.direction, horizon);
        },
      ),
      briefly(12),
    );
  });

  test("at 200 digits, light let in by a room's only door all comes out", () => {
    fc.assert(
      fc.property(rooms(lattice, 664), wide(300), (room, width) => {
        const floor = room.segments.length - 4;
        const [from, to] = [
          [width, 0n],
          [2n * width, 0n],
        ];
        const segments = [...room.segments, { from, to: room.segments[floor].from }];
        segments[floor] = { from: to, to: room.segments[floor].to };
        const maze = createMaze({ segments, lattice, beam: { from, to, direction: room.ray.direction } });
        const result = beam(maze);
        expect(new Set(result.parts.map(({ fate }) => fate))).toEqual(new Set(["escaped"]));
        expect(result.parts.some(({ most }) => most > 10n ** 100n)).toBe(true);
        expectSound(maze, result, room.ray.direction);
      }),
      briefly(2),
    );
  });
});

test("rays that cross the opening 10^100 times have their extremes, and a horizon cuts them exactly", () => {
  // Each round trip between the floor and the ceiling moves a ray on by 2.
  const length = 2n * 10n ** 100n;
  const maze = createMaze({
    segments: [
      { from: [0, -1], to: [length, -1] },
      { from: [0, 1], to: [length, 1] },
      { from: [length, -1], to: [length, 1], left: "wall" },
    ],
    beam: { from: [0, 0], to: [length, 0], direction: [1, 2] },
  });
  expect(table(beam(maze).parts)).toEqual({ "absorbed 2": ["1", 0n, length] });
  const horizon = length / 4n;
  const share = Real.from(horizon).subtract("1/2").divide(length);
  expect(table(beam(maze, { horizon }).parts)).toEqual({
    "absorbed 2": [`${share}`, 0n, horizon - 1n],
    "undecided ": [`${share.negate().add(1)}`, horizon, horizon],
  });
});

describe("at rational angles", () => {
  test("a turned lattice maze has the same shares", () => {
    const turn = turned(30);
    const measures = ({ parts }) =>
      parts
        .map(({ fate, segment, share, fewest, most }) => [fate, segment, share, fewest, most].join())
        .sort();
    fc.assert(
      fc.property(litTangles("square"), horizons, ([maze, opening], horizon) => {
        const [from, to, direction] = [opening.from, opening.to, opening.direction].map(turn.point);
        const result = beam(turn.maze(maze), { from, to, direction, horizon });
        expect(measures(result)).toEqual(measures(beam(maze, { ...opening, horizon })));
        expect(`${sum(result.parts.map(({ share }) => share))}`).toBe("1");
      }),
      briefly(20),
    );
  });

  test("a small wall in a pentagon absorbs all of an irrational beam", () => {
    const maze = regular(5, {
      segments: [{ from: ["1/2", 1], to: ["0.5000000001", "1.0000000003"], left: "wall", right: "wall" }],
    });
    const opening = { from: [0, 0], to: [1, 0], direction: [1, 1] };
    const result = beam(maze, opening);
    expect(result.parts.map(nameOf)).toEqual(["absorbed 0"]);
    expect(result.parts[0].most).toBeGreaterThan(10n ** 9n);
    expectSound(maze, result, opening.direction);
    expectSound(maze, beam(maze, { ...opening, horizon: 10n ** 9n }), opening.direction, 10n ** 9n);
  });

  test("light that never closes is undecided at the default horizon", () => {
    const maze = createMaze({
      polygons: [box(1, 1)],
      beam: { from: [0, 0], to: [1, 0], direction: [1, "sqrt(2)"] },
    });
    const result = beam(maze);
    expect(table(result.parts)).toEqual({ "undecided ": ["1", 10n ** 100n, 10n ** 100n] });
    expectSound(maze, result, maze.beam.direction);
  });
});

describe("among other slopes", () => {
  const acute = createMaze({
    polygons: [
      {
        points: [
          [0, 0],
          [7, 0],
          [3, 4],
        ],
      },
    ],
  });

  test("the rays beside Fagnano's have twice its period, and the example is not his", () => {
    // From the foot of one altitude towards that of another, (7/2, 7/2).
    const opening = { from: ["2.9", 0], to: ["3.1", 0], direction: [1, 7] };
    expect(trace(acute, { start: [3, 0], direction: opening.direction }).bounces).toBe(3n);
    const result = beam(acute, opening);
    expect(table(result.parts)).toEqual({ "periodic ": ["1", 6n, 6n] });
    expectSound(acute, result, opening.direction);
  });

  test("each part's example has its fate, and rays spread evenly come near the shares", () => {
    const maze = createMaze({
      segments: [
        { from: [0, 0], to: [7, 1] },
        { from: [7, 1], to: [5, "sqrt(30)"] },
        { from: [4, 6], to: [-1, 3] },
        { from: [-1, 3], to: [0, 0] },
        { from: [2, 2], to: [3, "5/2"], left: "wall" },
      ],
    });
    const [direction, horizon, count] = [[2, 5], 12, 200];
    const result = beam(maze, { from: [1, 1], to: [5, 1], direction, horizon });
    expect(new Set(result.parts.map(({ fate }) => fate)).size).toBe(3);
    expectSound(maze, result, direction, horizon);
    const prepared = prepare(maze);
    const names = Array.from({ length: count }, (_, i) => {
      return named(
        maze,
        prepared.trace({ start: [`1 + 4 * (${i} + 3/7) / ${count}`, 1], direction }, { horizon }),
      );
    });
    for (const part of result.parts) {
      expect(names.filter((name) => name === nameOf(part)).length / count).toBeCloseTo(
        part.share.toNumber(),
        1.5,
      );
    }
  });

  test("a horizon beyond the budget is refused, and long shares are rounded", () => {
    const opening = { from: [1, 0], to: [2, 0], direction: [1, 3] };
    expect(() => beam(acute, { ...opening, horizon: 10 ** 6, budget: 500 })).toThrow(/nearer horizon/);
    const leaky = {
      ...acute,
      segments: [
        ...acute.segments,
        ...createMaze({ segments: [{ from: [3, 1], to: [3, "1.1"], left: "wall", right: "wall" }] }).segments,
      ],
    };
    const rounded = beam(leaky, { ...opening, horizon: 40, limits: { maxDigits: 12 } });
    expect(written(rounded)).toEqual({
      ...written(beam(leaky, { ...opening, horizon: 40, digits: 30 })),
      rounded: true,
    });
  });
});

describe("answers and errors", () => {
  const maze = createMaze({
    segments: [
      { from: [0, 2], to: [2, 2] },
      { from: [1, 2], to: [2, 2], right: "wall" },
    ],
    beam: { from: [0, 0], to: [3, 0], direction: "90deg" },
  });

  test("the JSON names the first overlapping segment that is a wall", () => {
    const third = { share: "1/3", fewest: "0", most: "0" };
    expect(written(beam(maze)).parts).toEqual([
      { fate: "absorbed", segment: 1, ...third, example: ["3/2", "0"] },
      { fate: "escaped", direction: ["0", "1"], ...third, example: ["5/2", "0"] },
      {
        fate: "escaped",
        direction: ["0", "-1"],
        share: "1/3",
        fewest: "1",
        most: "1",
        example: ["1/2", "0"],
      },
    ]);
    expect(written(beam(maze, { digits: 3 })).parts[0]).toMatchObject({
      share: "0.333",
      example: ["1.50", "0.00"],
    });
  });

  test("with no segments all light escapes", () => {
    expect(table(beam({ ...maze, segments: [] }).parts)).toEqual({ "escaped 0,1": ["1", 0n, 0n] });
    expect(table(beam({ ...maze, segments: [] }, { direction: [1, "sqrt(2)"] }).parts)).toEqual({
      "escaped 1,sqrt(2)": ["1", 0n, 0n],
    });
  });

  test.each([
    [{ to: [0, 0] }, "zero-length"],
    [{ direction: [0, 0] }, "zero-direction"],
    [{ direction: [-2, 0] }, "bad-value"],
    [{ from: [1] }, "bad-value"],
    [{ horizon: -1 }, "bad-value"],
    [{ digits: 0 }, "bad-value"],
    [{ limits: { maxMemory: 500 } }, "limit"],
  ])("%j is refused as %s", (options, code) => {
    expect(() => beam(maze, options)).toThrow(expect.objectContaining({ code }));
  });

  test("a missing part of the beam is named", () => {
    expect(() => beam({ ...maze, beam: undefined }, { from: [0, 0] })).toThrow(/no "to" or "direction"/);
  });

  test("progress counts the work that the budget bounds", () => {
    const [room] = fc.sample(rooms("square", 200), briefly(1));
    const opening = { from: [1, 1], to: [5, 2], direction: room.ray.direction };
    let work = 0;
    beam(room, { ...opening, onProgress: (progress) => (work = progress.work) });
    expect(work).toBeGreaterThan(1000);
    expect(() => beam(room, { ...opening, budget: work - 1 })).toThrow(
      expect.objectContaining({ code: "budget" }),
    );
  });
});
