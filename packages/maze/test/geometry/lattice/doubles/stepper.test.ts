import fc from "fast-check";
import { expect, it } from "vitest";
import { Stepper } from "../../../../src/core/rules/stepper.js";
import { SteppedLeap } from "../../../../src/core/trace/stepped-leap.js";
import { fitsDoubles } from "../../../../src/geometry/lattice/doubles/bounds.js";
import { LatticeGeometry } from "../../../../src/geometry/lattice/geometry.js";
import { createMaze, defaultLimits } from "../../../../src/index.js";
import { latticeRay } from "../../../../src/queries/lattice/prepare.js";
import { LATTICES, rooms, seeded, tangles } from "../../../mazes.js";

/** With enough of these outside it, a maze is stepped by scanning lines in place of corridors. */
const specks = (count) =>
  Array.from({ length: count }, (_, i) => ({ from: [-2, `${i + 2}/2`], to: [-1, `${i + 2}/2`] }));

it.each(LATTICES)(
  "stepping in doubles on the %s lattice is the stepper's path, up to the widest numbers that it takes",
  (lattice) => {
    fc.assert(
      fc.property(
        fc.constantFrom(4, 20, 36).chain((bits) => rooms(lattice, bits)),
        fc.nat(999),
        (room, draw) => {
          const maze = createMaze({ ...room, segments: [...room.segments, ...specks(draw % 2 ? 70 : 0)] });
          const geometry = new LatticeGeometry(maze, defaultLimits);
          const aimed = (size) =>
            latticeRay(geometry, lattice, {
              start: ["7/3", "11/5"],
              direction: [size - 1, size - 2 - 2 * (draw % 4)],
            });
          let size = 16;
          while (fitsDoubles(aimed(2 * size).bits)) size *= 2;
          const placed = aimed(size);
          const stepper = new Stepper(geometry);
          let event = stepper.next(placed.start);
          fc.pre(event.kind === "mirror" && fitsDoubles(placed.bits));
          const leap = new SteppedLeap(
            placed.stepperInDoubles(event.state, event.spans[0], true, true),
            600,
            () => true,
          );
          const halfway = (leap.end.bounces + 1n) / 2n;
          const state = ({ dx, dy, offset, drops, bounces }) => [dx, dy, offset, drops, bounces].map(BigInt);
          for (; event.state.bounces < leap.end.bounces; event = stepper.next(event.state)) {
            expect(event.kind).toBe("mirror");
            if (event.state.bounces === halfway)
              expect(state(leap.after(halfway - 1n))).toEqual(state(event.state));
          }
          expect(state(leap.end)).toEqual(state(event.state));
          expect(
            leap.end.bounces === 601n || leap.isCycle || stepper.next(event.state).kind !== "mirror",
          ).toBe(true);
        },
      ),
      seeded(35),
    );
  },
  60_000,
);

it.each(LATTICES)(
  "stepping in doubles on the %s lattice stops only where the bounce is not plain, along axes too",
  (lattice) => {
    const directions = fc.constantFrom([1, 0], [0, -1], [-1, 1], [1, 1], [-2, 1], [3, 2]);
    fc.assert(
      fc.property(tangles(lattice), directions, fc.boolean(), (tangle, direction, isLarge) => {
        const targets = [...tangle.targets, ...specks(isLarge ? 70 : 1).map(({ from }) => from)];
        const geometry = new LatticeGeometry(createMaze({ ...tangle, targets }), defaultLimits);
        const placed = latticeRay(geometry, lattice, { start: tangle.ray.start, direction });
        const stepper = new Stepper(geometry);
        let event = stepper.next(placed.start);
        fc.pre(event.kind === "mirror");
        const { end, isCycle } = new SteppedLeap(
          placed.stepperInDoubles(event.state, event.spans[0], true, true),
          Infinity,
          () => true,
        );
        while (event.kind === "mirror" && event.state.bounces < end.bounces)
          event = stepper.next(event.state);
        expect([event.kind, geometry.sameState(event.state, end)]).toEqual(["mirror", true]);
        expect(stepper.next(end).kind === "mirror").toBe(isCycle);
      }),
      seeded(200),
    );
  },
  60_000,
);
