import fc from "fast-check";
import { expect, it } from "vitest";
import { LatticeGeometry } from "../../src/geometry/lattice-geometry.js";
import { canSprint } from "../../src/geometry/stride.js";
import { createMaze, defaultLimits } from "../../src/index.js";
import { Stepper } from "../../src/rules/stepper.js";
import { latticeShot } from "../../src/solve/solver.js";
import { LATTICES, rooms, seeded } from "../mazes.js";

it.each(LATTICES)(
  "a sprint on the %s lattice is the stepper's path, up to the widest numbers that it takes",
  (lattice) => {
    fc.assert(
      fc.property(
        fc.constantFrom(4, 20, 36).chain((bits) => rooms(lattice, bits)),
        fc.nat(999),
        (room, draw) => {
          // Enough specks outside the room, and its sprint scans lines in place of shortlists.
          const specks = Array.from({ length: draw % 2 ? 70 : 0 }, (_, i) => ({
            from: [-2, i],
            to: [-1, i],
          }));
          const maze = createMaze({ ...room, segments: [...room.segments, ...specks] });
          const geometry = new LatticeGeometry(maze, defaultLimits);
          const aimed = (size) =>
            latticeShot(geometry, lattice, {
              start: ["7/3", "11/5"],
              direction: [size - 1, size - 2 - 2 * (draw % 4)],
            });
          let size = 16;
          while (canSprint(aimed(2 * size).bits)) size *= 2;
          const shot = aimed(size);
          const stepper = new Stepper(geometry);
          let event = stepper.next(shot.start);
          fc.pre(event.kind === "mirror" && canSprint(shot.bits));
          const sprint = shot.sprint(event.flight, event.spans[0], true, 600, () => true);
          const halfway = (sprint.end.bounces + 1n) / 2n;
          const state = ({ dx, dy, offset, drops, bounces }) => [dx, dy, offset, drops, bounces].map(BigInt);
          for (; event.flight.bounces < sprint.end.bounces; event = stepper.next(event.flight)) {
            expect(event.kind).toBe("mirror");
            if (event.flight.bounces === halfway)
              expect(state(sprint.after(halfway - 1n))).toEqual(state(event.flight));
          }
          expect(state(sprint.end)).toEqual(state(event.flight));
          expect(
            sprint.end.bounces === 601n || sprint.isCycle || stepper.next(event.flight).kind !== "mirror",
          ).toBe(true);
        },
      ),
      seeded(60),
    );
  },
  60_000,
);
