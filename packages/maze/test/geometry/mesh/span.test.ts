import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { aim, createMaze, drawMaze, litRegion, prepare } from "../../../src/real.js";
import { finiteCopy, gluedRooms, repeatingMazes, ring } from "../../glued-mazes.js";
import { box, LATTICES, seeded } from "../../mazes.js";
import { brief, directions } from "../../queries/aim/rooms.js";

const RUNS = Number(process.env.RUNS ?? 1);
const anyLattice = (mazes) => fc.constantFrom(...LATTICES).chain((lattice) => mazes(lattice));
const halves = fc.tuple(...[0, 1].map(() => fc.integer({ min: 0, max: 9 }).map((value) => value / 2)));

/** The maze with a lamp and two targets on half coordinates, where they often lie on a segment. */
const withLamps = (mazes) =>
  fc
    .tuple(
      anyLattice(mazes),
      fc.uniqueArray(halves, { minLength: 3, maxLength: 3, selector: String }),
      fc.boolean(),
    )
    .map(([{ ray, ...maze }, [start, ...targets], meetsStart]) => ({
      maze: { ...maze, targets },
      start,
      meetsStart,
    }));

/** Undefined if a glued segment overlaps another. */
function tryMaze(input) {
  try {
    return prepare(createMaze(input));
  } catch (error) {
    if (error.code !== "overlap-conflict") throw error;
  }
}

const pathText = (shot) => `${brief(shot)} ${shot.points.join(" ")} ${shot.arrival}`;

describe("in a glued maze", () => {
  test(
    "the shots and their paths are those found by stepping in every direction",
    () => {
      let passages = 0;
      const property = fc.property(withLamps(gluedRooms), ({ maze, start, meetsStart }) => {
        const solver = tryMaze(maze);
        fc.pre(solver !== undefined);
        const stepped = directions(maze.lattice, 12).flatMap((direction) => {
          const path = solver.tracePath({ start, direction, meetsStart }, { method: "step", horizon: 24 });
          const { fate, length, bounces, point, direction: arrival } = path.outcome;
          if (fate !== "target" || Number(length) > 6) return [];
          const points = Array.from({ length: Number(bounces) + 1 }, (_, k) => path.atBounce(k).point);
          return [{ ...path.outcome, direction, arrival, points: [...points, point] }];
        });
        const { shots } = solver.aim({ start, meetsStart, within: 6, paths: true, digits: undefined });
        expect(shots.map(pathText).sort()).toEqual(stepped.map(pathText).sort());
        passages += shots.filter(({ segments }) =>
          segments.some((each) => maze.glue.flat().includes(each)),
        ).length;
      });
      fc.assert(property, seeded(6 * RUNS));
      expect(passages).toBeGreaterThan(5);
    },
    60_000 * RUNS,
  );

  const torus = createMaze({
    polygons: [box(1, 1)],
    glue: [
      [0, 2],
      [1, 3],
    ],
    targets: [["1/2", "1/2"]],
  });

  test("a torus has a shot for each primitive vector, with a bounce for each side crossed", () => {
    const { shots } = aim({ ...torus, corners: "reflect" }, { start: ["1/2", "1/2"], within: 5 });
    const expected = directions("square", 5).map(([p, q]) => `${p},${q} ${Math.abs(p) + Math.abs(q)}`);
    expect(shots.map(({ direction, bounces }) => `${direction} ${bounces}`).sort()).toEqual(expected.sort());
  });

  test("at any angle, each shot is a traced ray, and the light that escapes does so through a portal", () => {
    const octagon = createMaze({
      polygons: [{ regular: { sides: 8, from: [0, 0], to: [1, 0] } }],
      glue: [
        [0, 4],
        [1, 5],
        [2, 7],
      ],
      targets: [["1/3", 1]],
    });
    const start = ["1/2", "1/2"];
    const solver = prepare(octagon);
    const { shots } = solver.aim({ start, within: 6 });
    expect(shots.length).toBeGreaterThan(15);
    for (const { direction, ...shot } of shots)
      expect(solver.trace({ start, direction })).toMatchObject({ fate: "target", bounces: shot.bounces });
    const segments = [
      ...ring([
        [0, 0],
        [4, 0],
        [4, 4],
        [0, 4],
      ]),
      { from: [1, 1], to: [1, 3] },
      { from: [9, 0], to: [9, 2] },
    ];
    const { shares, wayOut } = aim(createMaze({ segments, glue: [[4, 5]] }), { start: [2, 2], within: 1.5 });
    // The portal fills a quarter of the view. Its light comes out heading away from the box.
    expect([shares.escaped, wayOut.infimum]).toEqual(["0.25", "1"]);
  });

  test("a portal lets light into a closed box", () => {
    const segments = [
      ...ring([
        [0, 0],
        [4, 0],
        [4, 4],
        [0, 4],
      ]),
      ...[1, 9].map((x) => ({ from: [x, 1], to: [x, 2] })),
    ];
    const maze = { segments, targets: [[8, "3/2"]], lamp: { start: [2, "3/2"] } };
    expect(aim(createMaze(maze), { first: 1 }).sealed).toBe(true);
    expect(aim(createMaze({ ...maze, glue: [[4, 5]] }), { first: 1 }).counts).toEqual([1n]);
  });
});

describe("in a maze that repeats", () => {
  test(
    "the shots, their paths and the absorbed light are those of a large finite copy",
    () => {
      let total = 0;
      const property = fc.property(
        withLamps(repeatingMazes),
        fc.boolean(),
        ({ maze, ...lamp }, eachTarget) => {
          const solver = tryMaze(maze);
          fc.pre(solver !== undefined && !(lamp.meetsStart && isOnTarget(solver, lamp.start)));
          const options = { ...lamp, eachTarget, within: 5, paths: true, digits: 6 };
          const [found, copied] = [solver, tryMaze(finiteCopy(maze, 22))].map((each) => each.aim(options));
          const text = (shot) => pathText({ ...shot, target: shot.target % 2 });
          // Of two copies of targets at one point, either may come first.
          const texts = ({ shots }) =>
            shots.map(eachTarget ? text : (shot) => text({ ...shot, target: 0 })).sort();
          expect(texts(found)).toEqual(texts(copied));
          expect(found.shares.absorbed).toBe(copied.shares.absorbed);
          total += found.shots.length;
        },
      );
      fc.assert(property, seeded(4 * RUNS));
      expect(total).toBeGreaterThan(20);
    },
    60_000 * RUNS,
  );

  function isOnTarget(solver, start) {
    return solver.trace({ start, direction: [1, 0], meetsStart: true, horizon: 1 }).time.sign() === 0;
  }

  const repeat = [
    [4, 0],
    [0, 4],
  ];
  const trees = ring([
    [1, 1],
    [3, 1],
    [3, 3],
    [1, 3],
  ]);
  const windTree = createMaze({ segments: trees, repeat, targets: [[0, 0]], lamp: { start: [400, "1/2"] } });

  test("light is drawn at its true place, and covers the disc where nothing is in its way", () => {
    const { patches } = litRegion({ ...windTree, segments: [] }, { within: 10 });
    const polygons = patches.map(({ outline }) =>
      outline.map((point) => point.map((value) => value.toNumber())),
    );
    const area = (points) =>
      Math.abs(
        points.reduce(
          (sum, [x, y], i) => sum + (x - 400) * points.at(i - 1)[1] - y * (points.at(i - 1)[0] - 400),
          0,
        ),
      ) / 2;
    expect(polygons.reduce((sum, points) => sum + area(points), 0) / (100 * Math.PI)).toBeCloseTo(1, 3);
    const distances = polygons.flat().map(([x, y]) => Math.hypot(x - 400, y - 0.5));
    expect(Math.max(...distances)).toBeCloseTo(10, 9);
    for (const show of ["light", "shots"])
      expect(drawMaze(windTree, { show, within: 9 })).toContain(`class="${show}"`);
  });

  test("bounces alone bound the light only where no corridor is open", () => {
    expect(() => aim(windTree, { bounces: 1 })).toThrow(
      expect.objectContaining({ code: "limit", place: { path: "within" } }),
    );
    expect(aim(windTree, { first: 1 }).shots).toMatchObject([{ length: "0.5" }]);
    const cells = createMaze({ polygons: [box(4, 4)], repeat, targets: [[3, 1]], corners: "reflect" });
    expect(aim(cells, { start: [1, 1], bounces: 2, eachTarget: true }).counts).toEqual([13n]);
  });

  test("a target inside every tree is sealed off", () => {
    const maze = createMaze({ segments: trees, repeat, targets: [[2, 2]] });
    expect(aim(maze, { start: [0, 0], first: 1 })).toMatchObject({ sealed: true, shots: [] });
  });
});
