import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bandRegions, bands, beam, beamRegion, createMaze, prepare, Real } from "../../../src/real.js";
import { built, gluedRooms, repeatingMazes, ring, torus, windTree } from "../../glued-mazes.js";
import { seeded } from "../../mazes.js";

const json = (result) => JSON.parse(JSON.stringify(result));
const mazes = fc.oneof(gluedRooms("square"), repeatingMazes("square"), repeatingMazes("triangular"));
const sum = (values) => values.reduce((total, value) => total.add(value), Real.from(0));

/** Each part's example has its fate and most bounces, and each sampled ray belongs to some part. */
function expectSoundBeam(maze, opening, horizon) {
  const solver = prepare({ ...maze, targets: [], corners: "stop" });
  const { result, patches } = beamRegion(maze, { ...opening, horizon, most: 20 });
  const traced = (start) => solver.trace({ start, direction: opening.direction, horizon });
  expect(`${sum(result.parts.map(({ share }) => share))}`).toBe("1");
  for (const { fate, most, example, segment } of result.parts) {
    const outcome = traced(example);
    expect(outcome).toMatchObject({ fate, bounces: most });
    if (fate === "absorbed") expect(outcome.segments).toContain(segment);
  }
  for (const share of ["1/101", "50/101", "99/101"]) {
    const { fate, bounces } = traced(
      opening.from.map((from, i) =>
        Real.from(opening.to[i] - from)
          .multiply(share)
          .add(from),
      ),
    );
    expect(
      result.parts.some((part) => part.fate === fate && part.fewest <= bounces && bounces <= part.most),
    ).toBe(true);
  }
  const corners = patches.flatMap(({ outline }) => outline.map(String));
  expect(corners).toContain(`${opening.from}`);
}

describe("beam", { timeout: 120_000 }, () => {
  it("agrees with single rays", () => {
    fc.assert(
      fc.property(mazes, fc.constantFrom(undefined, 3), (input, horizon) => {
        const { direction } = input.ray;
        fc.pre(direction[0] !== 3 * direction[1]);
        expectSoundBeam(built(input), { from: [0, 1], to: [3, 2], direction }, horizon);
      }),
      seeded(8),
    );
  });

  it("is stepped at other slopes", () => {
    const slanted = [
      { from: [1, 1], to: [2, 3] },
      { from: [3, 0], to: [4, 0] },
      { from: [0, 3], to: [0, 2], left: "wall" },
    ];
    const opening = { from: [0, 1], to: [3, 2], direction: [1, 2] };
    expectSoundBeam(
      createMaze({
        segments: slanted,
        repeat: [
          [5, 0],
          [0, 5],
        ],
      }),
      opening,
      3,
    );
    const room = ring([
      [-1, -1],
      [5, -1],
      [5, 5],
      [-1, 5],
    ]);
    expectSoundBeam(createMaze({ segments: [...room, ...slanted], glue: [[0, 1]] }), opening, 5);
  });

  it("keeps to one budget, however many cells its opening crosses", () => {
    const opening = { from: [0, 0], to: [12, 0], direction: [5, 3] };
    const reports = [];
    beam(windTree, { ...opening, onProgress: ({ work }) => reports.push(work) });
    expect(reports).toEqual(reports.toSorted((a, b) => a - b));
    expect(() => beam(windTree, { ...opening, budget: reports.at(-1) - 1 })).toThrow(/budget/);
  });

  it("lets the light in the wind-tree model's corridors escape", () => {
    const { parts } = json(beam(windTree, { from: [0, 0], to: [0, 8], direction: [1, 0] }));
    expect(parts).toMatchObject([
      { fate: "escaped", share: "1/2", most: "0" },
      { fate: "periodic", share: "1/2", most: "2" },
    ]);
  });
});

describe("bands", { timeout: 120_000 }, () => {
  it("fill the torus", () => {
    expect(json(bands(torus, { direction: [2, 3] }))).toMatchObject({
      bands: [{ bounces: "5", area: "1" }],
      directions: 1,
    });
  });

  it("are whole in a maze that repeats, wherever the seams cut them", () => {
    // Both between two blocks and inside one, the light covers 2 by 2 in each of its two directions.
    const band = { bounces: "2", area: "8", shift: ["0", "0"] };
    expect(json(bands(windTree, { direction: [1, 0] })).bands).toMatchObject([band, band]);
    const measures = ({ bands }) =>
      bands.map(({ bounces, area, shift }) => `${bounces} ${area} ${shift.map((x) => x.abs())}`).sort();
    const moved = (point) => point.map((value, axis) => Real.from(value).add(["3/5", "9/11"][axis]));
    fc.assert(
      fc.property(repeatingMazes("square"), (input) => {
        const { direction } = input.ray;
        const found = bandRegions(built(input), { direction, most: 10 }).result;
        const segments = input.segments.map((segment) => ({
          ...segment,
          from: moved(segment.from),
          to: moved(segment.to),
        }));
        expect(measures(bands(createMaze({ ...input, segments }), { direction }))).toEqual(measures(found));
      }),
      seeded(8),
    );
  });

  it("hold rays of their own period", () => {
    fc.assert(
      fc.property(mazes, (input) => {
        const maze = built(input);
        const solver = prepare(maze);
        for (const { start, direction, bounces, time, shift } of solver.bands({
          direction: input.ray.direction,
        }).bands) {
          expect(json(solver.trace({ start, direction }))).toMatchObject(
            json({ fate: "periodic", bounces: `${bounces}`, time, shift }),
          );
        }
      }),
      seeded(8),
    );
  });
});
