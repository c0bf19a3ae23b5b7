import fc from "fast-check";
import { expect, test } from "vitest";
import { aim, createMaze, Rational } from "../../../../src/real.js";
import { box, seeded } from "../../../mazes.js";
import { brief, rooms } from "../../../queries/aim/rooms.js";

const shining = (maze, facing, degrees) =>
  createMaze({ ...maze, lamp: { start: [0, 0], range: { facing, degrees } } });

test("a range keeps just the shots within it, edges included", () => {
  const small = fc.integer({ min: -2, max: 2 });
  const facings = fc.tuple(small, small).filter(([x, y]) => x !== 0 || y !== 0);
  const widths = fc.constantFrom(36.001, 60, 90, 120, 180, 270, 300, 359.5, 360);
  const property = fc.property(rooms, facings, widths, (maze, facing, degrees) => {
    const angleOf = ([x, y]) =>
      maze.lattice === "square" ? Math.atan2(y, x) : Math.atan2(y * Math.sqrt(3), 2 * x + y);
    const isInRange = ({ direction }) =>
      Math.cos(angleOf(direction.map((value) => value.toNumber())) - angleOf(facing)) >
      Math.cos((degrees * Math.PI) / 360) - 1e-12;
    const range = {
      facing: facing.map((value) => new Rational(value)),
      degrees: new Rational(Math.round(1000 * degrees), 1000),
    };
    const { start, meetsStart } = maze.ray;
    const { shots } = aim({ ...maze, lamp: { start, range } }, { within: 7, meetsStart });
    expect(shots.map(brief)).toEqual(aim(maze, { within: 7 }).shots.filter(isInRange).map(brief));
  });
  fc.assert(property, seeded(50));
}, 60_000);

test("an edge whose cosine no field holds is told from directions 10^-100 beside it", () => {
  // tan(18.0005°), cut off after 100 decimals.
  const below =
    "0.3249293442030817842969004678945558285335231199468035145599292609775159765539616138992008735903715162";
  const targets = [
    [1, below],
    [1, `-${below} - 10^-100`],
  ];
  expect(aim(shining({ targets }, [1, 0], "36.001"), { within: 2 }).counts).toEqual([1n, 0n]);
});

test("an irrational edge is included", () => {
  const targets = [
    [1, "tan(36deg)"],
    [1, "-tan(36deg) - 10^-60"],
  ];
  expect(aim(shining({ targets }, [1, 0], 72), { within: 2 }).counts).toEqual([1n, 0n]);
});

test("shares are of the range", () => {
  const segments = [{ from: [1, 0], to: [1, 9], left: "wall" }];
  expect(aim(shining({ segments }, [1, 0], "36.001"), { bounces: 0 }).shares).toEqual({
    absorbed: "0.5",
    escaped: "0.5",
    undecided: "0",
  });
  // The edge meets the wall at just the limit.
  expect(aim(shining({ segments }, [1, 0], 120), { within: 2 }).shares).toEqual({
    absorbed: "0.5",
    escaped: "0.5",
    undecided: "0",
  });
});

test("a range of no width is refused", () => {
  const maze = shining({ polygons: [box(2, 2)] }, [1, 1], 10);
  const lamp = { ...maze.lamp, range: { ...maze.lamp.range, degrees: new Rational(0) } };
  expect(() => aim({ ...maze, lamp }, { within: 1 })).toThrow(/wider than 0/);
});
