import { Real } from "@mirror-maze/reals";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { seeded } from "../../mazes.js";
import { oracle } from "../../oracle.js";
import {
  fly,
  mapped,
  mazeOf,
  outline,
  planeOf,
  real,
  regular,
  rotation,
  scattered,
  TRIANGLE,
  texts,
  thickets,
} from "./support.js";

function momentOf(plane, state) {
  const { point, direction, time } = plane.exact(state);
  return { bounces: state.bounces, point: texts(point), direction: texts(direction), time: `${time}` };
}

function expectAsOracle(maze, limit, bits) {
  const { moments, outcome } = oracle(maze, limit);
  const plane = planeOf(maze, bits);
  const stops = outcome && outcome.fate !== "periodic";
  const { states, owners, stop } = fly(plane, maze.ray, moments.length - (stops ? 0 : 1));
  const asText = ({ segments, ...moment }) => ({ ...moment, direction: texts(moment.direction) });
  expect(states.map((state) => momentOf(plane, state))).toEqual(moments.map(asText));
  expect(stop?.kind).toBe(stops ? outcome.fate : undefined);
  if (!stops) return;
  const last = stop.kind === "escaped" ? states.at(-1) : stop.state;
  expect(asText(outcome)).toMatchObject(momentOf(plane, last));
  expect(plane.segmentsAt(last)).toEqual(outcome.segments);
  expect(stop.target).toBe(outcome.target);
  expect(maze.segments.map((_, i) => BigInt(owners.filter((owner) => owner === i).length))).toEqual(
    outcome.hits,
  );
}

/** What no similarity of the plane changes. */
function storyOf(maze, bits) {
  const plane = planeOf(maze, bits);
  const { states, owners, stop } = fly(plane, maze.ray, 16);
  const returns = states.map((state) => plane.sameState(state, states[1] ?? state));
  return {
    owners,
    returns,
    fate: stop?.kind,
    target: stop?.target,
    under: stop && plane.segmentsAt(stop.state),
  };
}

describe("stepping at any slope", () => {
  it("agrees with the oracle on degenerate mazes, at any precision", () => {
    const precisions = fc.constantFrom(undefined, 12, 20);
    fc.assert(
      fc.property(thickets, precisions, (maze, bits) => expectAsOracle(maze, 12, bits)),
      seeded(180),
    );
  });

  it("agrees with the oracle along a long path", () => {
    const maze = mazeOf(TRIANGLE, { start: [1, "1/3"], direction: [7, 3] });
    for (const bits of [undefined, 16]) expectAsOracle(maze, 150, bits);
  });

  it("agrees with the oracle among many mirrors with long coordinates", () => {
    expectAsOracle(scattered(20), 4);
  });

  it("meets the same mirrors when its precision runs out early", () => {
    const maze = scattered(20);
    expect(fly(planeOf(maze, 24), maze.ray, 1500).owners).toEqual(fly(planeOf(maze), maze.ray, 1500).owners);
  });

  it("keeps every tie under an irrational rotation", () => {
    const squares = thickets.filter(({ lattice }) => lattice === "square");
    fc.assert(
      fc.property(squares, fc.constantFrom(30, 72, 15), (maze, degrees) => {
        expect(storyOf(mapped(maze, rotation(degrees)))).toEqual(storyOf(maze));
      }),
      seeded(60),
    );
  });

  it("keeps every tie at any size and place", () => {
    const sizes = fc.constantFrom("1", "1e-400", "1e400");
    fc.assert(
      fc.property(thickets, sizes, sizes, fc.boolean(), (maze, size, shift, hasOutlier) => {
        const moved = mapped(
          maze,
          (point) => point,
          (point) => point.map((value) => value.multiply(size).add(shift)),
        );
        // A far target leaves doubles nothing to tell the rest by.
        if (hasOutlier) moved.targets.push(real(["sqrt(2)*1e450", 0]));
        expect(storyOf(moved)).toEqual(storyOf(maze));
      }),
      seeded(40),
    );
  });

  it("comes in from a start that no double holds", () => {
    const maze = mazeOf(TRIANGLE, { start: ["2+1e500", "3/2+1e500"], direction: [-1, -1] });
    const plane = planeOf(maze);
    const { states, stop } = fly(plane, maze.ray, 5);
    expect([states.length, stop.kind]).toEqual([2, "escaped"]);
    expect(momentOf(plane, states[1])).toMatchObject({ point: ["2", "3/2"], time: `${10n ** 500n}` });
  });

  it("finds the period 230 in the regular pentagon", () => {
    const points = [real([0, 0])];
    for (let i = 0; i < 4; i++)
      points.push([points[i][0].add(Real.cos(72 * i)), points[i][1].add(Real.sin(72 * i))]);
    const maze = mazeOf(outline(points), { start: ["1/200", 0], direction: [1, Real.sin(72)] });
    const plane = planeOf(maze);
    const { states } = fly(plane, maze.ray, 470);
    expect([...states.keys()].filter((i) => plane.sameState(states[i], states[0]))).toEqual([0, 230, 460]);
  });

  it("tells a near return from a true one", () => {
    const maze = mazeOf(
      outline([
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
      ]),
      { start: ["1/2", "1/2"], direction: [1, "1e-300"] },
    );
    const plane = planeOf(maze);
    const { states } = fly(plane, maze.ray, 200);
    expect(states.filter((state) => plane.sameState(state, states[1]))).toHaveLength(1);
  });

  it("runs back into the corner that it left, thousands of bounces before", () => {
    const maze = mazeOf(TRIANGLE, { start: [4, 0], direction: [-13, 4] });
    const plane = planeOf(maze);
    const { point, direction, time } = plane.exact(fly(plane, maze.ray, 3000).states[3000]);
    // Turned round, the ray that has just left a mirror heads into it.
    const turned = plane.launch({ point, direction: direction.map((value) => value.negate()) });
    const back = plane.exact(plane.bounce(turned, plane.contactAt(turned).span));
    const { stop } = fly(plane, { start: back.point, direction: back.direction }, 4000);
    expect(stop.kind).toBe("corner");
    expect(momentOf(plane, stop.state)).toEqual({
      bounces: 2999n,
      point: ["4", "0"],
      direction: ["13", "-4"],
      time: `${time}`,
    });
  });

  it("passes a wedge of 180°/n, and no merely thin one", () => {
    const through = (tip) => {
      const maze = mazeOf(
        [
          [0, 0, 2, 0],
          [0, 0, ...tip],
        ],
        { start: [1, "1e-9"], direction: [-1, "-1e-9"], corners: "reflect" },
      );
      const { owners, stop } = fly(planeOf(maze), maze.ray, 100);
      return [owners.length, stop.kind];
    };
    expect(through([Real.cos(10), Real.sin(10)])).toEqual([18, "escaped"]);
    expect(through([1, "1e-8"])).toEqual([0, "corner"]);
  });

  it("agrees with the oracle among long mirrors that cross everywhere", () => {
    const rows = Array.from({ length: 40 }, (_, i) => [(i * i) % 13, 0, (5 * i) % 11, 9 + (i % 3)]);
    for (const start of [
      [5, 5],
      ["13/2", 4],
      [3, "7/3"],
    ]) {
      expectAsOracle(mazeOf(rows, { start, direction: [9, 1], corners: "reflect" }), 8);
    }
  });

  it("looks at few of many mirrors", () => {
    const maze = mazeOf(regular(4).concat(Array.from({ length: 2000 }, (_, i) => [i + 5, 0, i + 6, i + 1])), {
      direction: [7, 3],
    });
    const plane = planeOf(maze);
    expect(fly(plane, maze.ray, 100).owners).toHaveLength(100);
    expect(plane.looks / 100).toBeLessThan(50);
  });
});
