import fc from "fast-check";
import { expect, it } from "vitest";
import { defaultLimits } from "../../../src/index.js";
import { LatticeGeometry } from "../../../src/lattice/geometry.js";
import { Reducer } from "../../../src/reduce/reducer.js";
import { latticePhoton } from "../../../src/solve/solver.js";
import { LATTICES, rooms, seeded, tangles } from "../../mazes.js";

const QUERY = { bySurface: false, maxIndexBytes: 2 ** 30, onProgress() {} };

/** Where the first rays of a block end, and where they are half way there. */
function fatesIn(chamber, block) {
  const { network, exchange } = chamber;
  const frame = network.frameOf(block);
  const edge = block % network.edgeCount;
  const lowEnd = network.arrangement.ends[2 * edge + (network.rises(frame, edge) ? 0 : 1)];
  const value = chamber.valueAt(block, network.plusTrack(1, frame, lowEnd));
  const map = exchange.open(QUERY);
  const orbit = map.follow(value);
  return [orbit, map.advance(value, orbit.steps / 2n)].map((reached) => {
    const { track, ...departure } = chamber.departure(reached.value);
    return { ...reached, ...departure, value: BigInt(track), weight: BigInt(reached.weight) };
  });
}

it.each(LATTICES)(
  "a folded chamber takes every block's rays where the unfolded one does, on the %s lattice",
  (lattice) => {
    const shares = new Set();
    fc.assert(
      fc.property(fc.oneof(tangles(lattice), tangles(lattice), rooms(lattice, 40)), (maze) => {
        const photon = latticePhoton(new LatticeGeometry(maze, defaultLimits), lattice, maze.ray);
        const ignore = () => {};
        const reducer = new Reducer(photon.chart(true), ignore, ignore);
        for (const [leader, isLit] of reducer.network.isLit.entries()) {
          if (!isLit || reducer.partition.leaderOf(leader) !== leader) continue;
          const [folded, unfolded] = [false, true].map((flat) => reducer.build(leader, flat, ignore).chamber);
          if (folded.part.links.length > 0) shares.add(folded.part.links.length / unfolded.part.links.length);
          for (const block of unfolded.part.blocks)
            expect(fatesIn(folded, block)).toEqual(fatesIn(unfolded, block));
        }
      }),
      seeded(30),
    );
    // A chamber that is not its own reverse has nothing to fold.
    expect(shares).toEqual(new Set([1, 1 / 2]));
  },
  60_000,
);
