import fc from "fast-check";
import { expect, it } from "vitest";
import { defaultLimits, tracePath } from "../../src/index.js";
import { LatticeGeometry } from "../../src/lattice/geometry.js";
import { Inducer } from "../../src/reduce/inducer.js";
import { ReducerCache } from "../../src/reduce/reducer-cache.js";
import { Stepper } from "../../src/rules/stepper.js";
import { travel } from "../../src/solve/journey.js";
import { LatticeNotation } from "../../src/solve/lattice-notation.js";
import { Meter } from "../../src/solve/meter.js";
import { outcomeOf } from "../../src/solve/outcome.js";
import { hitsOf } from "../../src/solve/replay.js";
import { latticePhoton } from "../../src/solve/solver.js";
import { Timeline } from "../../src/solve/timeline.js";
import { LATTICES, rooms, seeded, tangles } from "../mazes.js";

it.each(LATTICES)(
  "a ray scouted all the way has the stepper's path, on the %s lattice",
  (lattice) => {
    fc.assert(
      fc.property(fc.oneof(tangles(lattice), tangles(lattice), rooms(lattice, 4)), (maze) => {
        const photon = latticePhoton(new LatticeGeometry(maze, defaultLimits), lattice, maze.ray);
        const cache = new ReducerCache(defaultLimits);
        const reducer = cache.add("", photon.chart(true), () => {});
        const inducer = new Inducer(
          photon,
          cache,
          reducer,
          new Meter({}, { budget: Infinity, stepsAReport: 256 }),
          false,
        );
        const stepper = new Stepper(photon.geometry);
        const guide = { stepped() {}, leap: (flight, span) => inducer.scout(flight, span, Infinity) };
        const timeline = new Timeline(stepper, travel(stepper, photon.start, guide, undefined));
        const notation = new LatticeNotation(photon);
        const stepped = tracePath(maze, { method: "step" });
        const { bounces } = stepped.outcome;
        expect(outcomeOf(timeline, notation)).toEqual(stepped.outcome);
        expect(hitsOf(stepper, timeline.journey, bounces)).toEqual(stepped.hits());
        const [halfway] = timeline.bouncesFrom(bounces / 2n);
        expect(stepped.atBounce(bounces / 2n)).toMatchObject(notation.clock.read(halfway));
      }),
      seeded(250),
    );
  },
  60_000,
);
