import fc from "fast-check";
import { expect, it } from "vitest";
import { Inducer } from "../../../src/core/reduce/inducer.js";
import { ReducerCache } from "../../../src/core/reduce/reducer-cache.js";
import { Stepper } from "../../../src/core/rules/stepper.js";
import { outcomeOf } from "../../../src/core/trace/outcome.js";
import { hitsOf } from "../../../src/core/trace/replay.js";
import { Timeline } from "../../../src/core/trace/timeline.js";
import { travel } from "../../../src/core/trace/trajectory.js";
import { LatticeGeometry } from "../../../src/geometry/lattice/geometry.js";
import { defaultLimits, tracePath } from "../../../src/index.js";
import { LatticeNotation } from "../../../src/queries/lattice/notation.js";
import { latticeRay } from "../../../src/queries/lattice/prepare.js";
import { Meter } from "../../../src/work/meter.js";
import { LATTICES, rooms, seeded, tangles } from "../../mazes.js";

it.each(LATTICES)(
  "a ray scouted all the way has the stepper's path, on the %s lattice",
  (lattice) => {
    fc.assert(
      fc.property(fc.oneof(tangles(lattice), tangles(lattice), rooms(lattice, 4)), (maze) => {
        const photon = latticeRay(new LatticeGeometry(maze, defaultLimits), lattice, maze.ray);
        const cache = new ReducerCache(defaultLimits);
        const reducer = cache.add("", photon.flow(true), () => {});
        const inducer = new Inducer(
          photon,
          cache,
          reducer,
          new Meter({}, { budget: Infinity, stepsAReport: 256 }),
          false,
        );
        const stepper = new Stepper(photon.geometry);
        const guide = { stepped() {}, leap: (state, span) => inducer.scout(state, span, Infinity) };
        const timeline = new Timeline(stepper, travel(stepper, photon.start, guide, undefined));
        const notation = new LatticeNotation(photon);
        const stepped = tracePath(maze, { method: "step" });
        const { bounces } = stepped.outcome;
        expect(outcomeOf(timeline, notation)).toEqual(stepped.outcome);
        expect(hitsOf(stepper, timeline.trajectory, bounces)).toEqual(stepped.hits());
        const [halfway] = timeline.bouncesFrom(bounces / 2n);
        expect(stepped.atBounce(bounces / 2n)).toMatchObject(notation.clock.read(halfway));
      }),
      seeded(250),
    );
  },
  60_000,
);
