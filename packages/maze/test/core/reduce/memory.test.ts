import fc from "fast-check";
import { expect, it } from "vitest";
import { ReducerCache } from "../../../src/core/reduce/reducer-cache.js";
import { Query } from "../../../src/core/trace/tracer.js";
import { LatticeGeometry } from "../../../src/geometry/lattice/geometry.js";
import { createMaze, defaultLimits, trace } from "../../../src/index.js";
import { LatticeNotation } from "../../../src/queries/lattice/notation.js";
import { latticeRay } from "../../../src/queries/lattice/prepare.js";
import { rooms } from "../../mazes.js";

it("all that a prepared maze holds stays within the limit, indexes too", { timeout: 60_000 }, () => {
  const [maze] = fc.sample(rooms("square", 256), { seed: 7, numRuns: 1 });
  const [dx, dy] = maze.ray.direction;
  const heldWithin = (maxMemory) => {
    const geometry = new LatticeGeometry(maze, { ...defaultLimits, maxMemory });
    const cache = new ReducerCache(geometry.limits);
    const keys = new Set();
    let most = 0;
    const answers = [0, 1, 2, 3, 4, 5].map((i) => {
      const photon = latticeRay(geometry, "square", {
        start: [i + 1, 1],
        direction: i < 4 ? [dx, dy] : [dx, i],
      });
      const path = new Query(
        photon,
        cache,
        new LatticeNotation(photon),
        { method: "induction" },
        false,
      ).path();
      const moment = path.atBounce(path.outcome.bounces / 2n);
      keys.add(photon.key());
      const reducers = [...keys].flatMap((key) => cache.find(key) ?? []);
      const exchanges = reducers.flatMap(({ components }) =>
        [...components.values()].map((kept) => kept.component.exchange),
      );
      const sum = (sizes) => sizes.reduce((total, bytes) => total + bytes, 0);
      most = Math.max(
        most,
        sum(reducers.map(({ bytes }) => bytes)) + sum(exchanges.map(({ bytesHeld }) => bytesHeld)),
      );
      return moment;
    });
    return { most, answers };
  };
  const free = heldWithin(defaultLimits.maxMemory);
  const tight = heldWithin(free.most / 4);
  expect(tight.most).toBeLessThanOrEqual(free.most / 4);
  expect(tight.answers).toEqual(free.answers);
});

it("a ray is charged for its own component, not for mirrors that it cannot reach", {
  timeout: 60_000,
}, () => {
  const length = 10n ** 10_000n;
  const outside = Array.from({ length: 700 }, (_, i) => ({ from: [3 * i, 5], to: [3 * i + 1, 5] }));
  const corridor = [0, 1].map((y) => ({ from: [0, y], to: [length, y] }));
  const { fate, bounces } = trace(createMaze({ segments: [...corridor, ...outside] }), {
    start: [0, "1/2"],
    direction: [1, 1],
  });
  expect([fate, bounces]).toEqual(["escaped", length]);
});
