import fc from "fast-check";
import { expect, it } from "vitest";
import { Reducer } from "../../../../src/core/reduce/reducer.js";
import { LatticeGeometry } from "../../../../src/geometry/lattice/geometry.js";
import { defaultLimits } from "../../../../src/index.js";
import { latticeRay } from "../../../../src/queries/lattice/prepare.js";
import { LATTICES, rooms, seeded, tangles } from "../../../mazes.js";

const QUERY = { bySurface: false, maxIndexBytes: 2 ** 30, onProgress() {} };

/** Where the first rays of a node end, and where they are half way there. */
function fatesIn(component, node) {
  const { graph, exchange } = component;
  const frame = graph.frameOf(node);
  const edge = node % graph.edgeCount;
  const lowEnd = graph.arrangement.ends[2 * edge + (graph.rises(frame, edge) ? 0 : 1)];
  const value = component.valueAt(node, graph.plusTrack(1, frame, lowEnd));
  const map = exchange.open(QUERY);
  const orbit = map.follow(value);
  return [orbit, map.advance(value, orbit.steps / 2n)].map((reached) => {
    const { track, ...departure } = component.departure(reached.value);
    return { ...reached, ...departure, value: BigInt(track), weight: BigInt(reached.weight) };
  });
}

it.each(LATTICES)(
  "a folded component takes every node's rays where the unfolded one does, on the %s lattice",
  (lattice) => {
    const shares = new Set();
    fc.assert(
      fc.property(fc.oneof(tangles(lattice), tangles(lattice), rooms(lattice, 40)), (maze) => {
        const ray = latticeRay(new LatticeGeometry(maze, defaultLimits), lattice, maze.ray);
        const ignore = () => {};
        const reducer = new Reducer(ray.flow(true), ignore, ignore);
        for (const [root, isLit] of reducer.graph.isLit.entries()) {
          if (!isLit || reducer.connected.componentOf(root) !== root) continue;
          const [folded, unfolded] = ["folded", "unfolded"].map(
            (form) => reducer.build(root, form, ignore).component,
          );
          if (folded.subgraph.links.length > 0)
            shares.add(folded.subgraph.links.length / unfolded.subgraph.links.length);
          for (const node of unfolded.subgraph.nodes)
            expect(fatesIn(folded, node)).toEqual(fatesIn(unfolded, node));
        }
      }),
      seeded(30),
    );
    // A component that is not its own reverse has nothing to fold.
    expect(shares).toEqual(new Set([1, 1 / 2]));
  },
  60_000,
);
