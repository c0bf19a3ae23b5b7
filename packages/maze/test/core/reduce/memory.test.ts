import fc from "fast-check";
import { expect, it } from "vitest";
import { ReducerCache } from "../../../src/core/reduce/reducer-cache.js";
import { LatticeGeometry } from "../../../src/geometry/lattice/geometry.js";
import { createMaze, defaultLimits, trace } from "../../../src/index.js";
import { latticeRay } from "../../../src/queries/lattice/prepare.js";
import { Options } from "../../../src/queries/options.js";
import { RayQuery } from "../../../src/queries/trace/ray-query.js";
import { MemoryAccount } from "../../../src/work/memory.js";
import { rooms } from "../../mazes.js";

it("all that a prepared maze holds stays within the limit, indexes too", { timeout: 60_000 }, () => {
  const [maze] = fc.sample(rooms("square", 256), { seed: 7, numRuns: 1 });
  const [dx, dy] = maze.ray.direction;
  const heldWithin = (maxMemory) => {
    const geometry = new LatticeGeometry(maze, { ...defaultLimits, maxMemory });
    const cache = new ReducerCache(new MemoryAccount(geometry.limits));
    const options = new Options({ method: "induction" }, geometry.limits);
    let most = 0;
    const answers = [0, 1, 2, 3, 4, 5].map((i) => {
      const ray = latticeRay(geometry, "square", {
        start: [i + 1, 1],
        direction: i < 4 ? [dx, dy] : [dx, i],
      });
      const { timeline, outcome } = new RayQuery(ray, false, cache, options).solve(undefined);
      const [moment] = timeline.bouncesFrom(outcome.bounces / 2n);
      const reducers = [...cache.reducers.values()];
      const exchanges = reducers.flatMap(({ kept }) =>
        [...kept.values()].map(({ component }) => component.exchange),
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
