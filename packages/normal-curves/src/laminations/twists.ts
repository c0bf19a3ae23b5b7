import { abs } from "@mirror-maze/integers";
import { Annulus, spareTurns } from "./annulus.js";
import { edgeAlong, type IdealTriangulation, reverse, type Side } from "./ideal-triangulation.js";
import { flip, type Move, Relabelling, Sequence } from "./moves.js";
import { smaller } from "./weights.js";

/** A mapping class whose powers cost a bounded number of arithmetic steps. */
export interface Twist {
  apply(weights: bigint[], power: bigint): void;
}

/** The twist about a peripheral curve. */
export const IDENTITY: Twist = { apply() {} };

/** One power of a twist, as a move. */
export function twistMove(twist: Twist, power: bigint): Move {
  return { apply: (weights) => twist.apply(weights, power), undo: (weights) => twist.apply(weights, -power) };
}

/** The twist that `twist` is, seen from the triangulation that `moves` start at. */
export function conjugate(moves: Move, twist: Twist): Twist {
  return {
    apply(weights, power) {
      moves.apply(weights);
      twist.apply(weights, power);
      moves.undo(weights);
    },
  };
}

/**
 * The right Dehn twist about the core of an annulus.
 *
 * Once a lamination spirals round the core, a twist only adds or removes a copy of the core for each strand.
 * So flips are needed just for the few twists in which the spiral changes its hand.
 */
export function dehnTwist(triangulation: IdealTriangulation, annulus: Annulus): Twist {
  const leftward = slideRoundLoop(triangulation.copy(), annulus.loop);
  return {
    apply(weights, power) {
      const hand = power < 0n ? -1n : 1n;
      const twistByFlips = (): void => (hand > 0n ? leftward.undo(weights) : leftward.apply(weights));
      let remaining = abs(power);
      while (remaining > 1n) {
        const spiral = annulus.spiral(weights);
        if (spiral.strands === 0n) return;
        if (spiral.laps > 0n) {
          if (spiral.hand === hand) return annulus.addCore(weights, remaining * spiral.strands);
          const turns = smaller(remaining - 1n, spareTurns(spiral));
          annulus.addCore(weights, -turns * spiral.strands);
          remaining -= turns;
        }
        twistByFlips();
        remaining--;
      }
      if (remaining === 1n) twistByFlips();
    },
  };
}

/** The right half twist about an edge between two different punctures. */
export function halfTwist(start: IdealTriangulation, arc: Side): Twist {
  const triangulation = start.copy();
  const clearing = new Sequence(clearHead(triangulation, arc));
  // The arc's head now lies alone inside a loop. Outside that runs the curve round both punctures, and the
  // twist about it is the half twist's square. With three punctures it is peripheral, and its twist trivial.
  const annulus = Annulus.beside(triangulation, reverse(triangulation.previous(arc)));
  const square = annulus ? dehnTwist(triangulation, annulus) : IDENTITY;
  const before = triangulation.fan(arc);
  const flips = clearHead(triangulation, reverse(arc));
  const leftward = new Sequence([...flips, new Relabelling(triangulation.fan(reverse(arc)), before)]);
  return conjugate(clearing, {
    apply(weights, power) {
      square.apply(weights, power / 2n);
      if (power % 2n > 0n) leftward.undo(weights);
      if (power % 2n < 0n) leftward.apply(weights);
    },
  });
}

/*
 * A flip of the side that follows another in its triangle slides the end of one edge along that other, from
 * its head to its tail. Such slides make a left twist or half twist.
 */

/** Slides every other edge away from the head of an arc. */
function clearHead(triangulation: IdealTriangulation, arc: Side): Move[] {
  const flips: Move[] = [];
  while (triangulation.next(arc) !== reverse(arc)) flips.push(flip(triangulation, triangulation.next(arc)));
  return flips;
}

/** Slides the fan on the left of a loop once round it, which gives the same triangulation with other labels. */
function slideRoundLoop(triangulation: IdealTriangulation, loop: Side): Move {
  const fan = (): Side[] => triangulation.fan(loop, reverse(loop)).slice(1);
  const before = fan();
  // The edge that is flipped next may be thought of as absent. Each flip slides one end of the others.
  const absent = edgeAlong(triangulation.next(loop));
  const slides = before.filter((side) => edgeAlong(side) !== absent).length;
  const flips = Array.from({ length: slides }, () => flip(triangulation, triangulation.next(loop)));
  return new Sequence([...flips, new Relabelling(fan(), before)]);
}
