import fc from "fast-check";
import { expect, it } from "vitest";
import { Inducer } from "../../../src/core/reduce/inducer.js";
import { ReducerCache } from "../../../src/core/reduce/reducer-cache.js";
import { Stepper } from "../../../src/core/rules/stepper.js";
import { outcomeOf } from "../../../src/core/trace/outcome.js";
import { SteppedLeap } from "../../../src/core/trace/stepped-leap.js";
import { Timeline } from "../../../src/core/trace/timeline.js";
import { travel } from "../../../src/core/trace/trajectory.js";
import { LatticeGeometry } from "../../../src/geometry/lattice/geometry.js";
import { defaultLimits, tracePath } from "../../../src/index.js";
import { latticeRay } from "../../../src/queries/lattice/prepare.js";
import { publish } from "../../../src/queries/publish.js";
import { MemoryAccount } from "../../../src/work/memory.js";
import { Meter } from "../../../src/work/meter.js";
import { LATTICES, rooms, seeded, tangles } from "../../mazes.js";

it.each(LATTICES)(
  "a ray stepped through trapezoids all the way has the stepper's path, on the %s lattice",
  (lattice) => {
    fc.assert(
      fc.property(fc.oneof(tangles(lattice), tangles(lattice), rooms(lattice, 4)), (maze) => {
        const ray = latticeRay(new LatticeGeometry(maze, defaultLimits), lattice, maze.ray);
        const meter = new Meter({}, { budget: Infinity, stepsAReport: 256 });
        const inducer = new Inducer(
          ray,
          new ReducerCache(new MemoryAccount(defaultLimits)),
          meter,
          true,
          false,
        );
        const stepper = new Stepper(ray.geometry);
        const strategy = {
          stepped() {},
          leap: (state, span) => new SteppedLeap(inducer.trapezoidStepper(state, span), Infinity, () => true),
        };
        const timeline = new Timeline(ray, stepper, travel(stepper, ray.start, strategy, undefined));
        const stepped = tracePath(maze, { method: "step", hits: true });
        expect(publish(outcomeOf(timeline, timeline.trajectory.ending, true)).toJSON()).toEqual(
          stepped.outcome.toJSON(),
        );
        const middle = stepped.outcome.bounces / 2n;
        const [halfway] = timeline.bouncesFrom(middle);
        expect(stepped.atBounce(middle).toJSON()).toMatchObject(publish(ray.read(halfway)).toJSON());
      }),
      seeded(250),
    );
  },
  60_000,
);
