import { Annulus, spareTurns } from "./annulus.js";
import { edgeAlong, type IdealTriangulation, type Side } from "./ideal-triangulation.js";
import { flip, type Move, Sequence } from "./moves.js";
import { dehnTwist, twistMove } from "./twists.js";
import { crossings, type Weights } from "./weights.js";

/*
 * A cusp is a corner that no strand turns round, and that faces an edge with crossings. A ray can leave the
 * puncture there and run beside the strands without meeting one. Combing flips the first edge that the ray
 * crosses, again and again, until the ray is itself an edge.
 *
 *          R                  R
 *       b / \ a            b /|\ a       The ray leaves R through e, and goes on through c or d. Say c:
 *        P-e-Q     =>       P f Q        then b is the pivot, c is flipped next, and c = b + f + t, where
 *       c \ / d            c \|/ d       t arcs end in the cusp.
 *          S                  S
 *
 * This is Euclid's algorithm on many numbers. While the pivot stays, each flip takes b + t off one weight. If
 * that goes on for long, the pivot is a loop and the lamination spirals beside it, so one division finds how
 * many twists undo the spiral. A run with one pivot therefore costs O(n) moves on n edges.
 *
 * Add t to each weight, and sum the logarithms of all but the edge to be flipped, that of the pivot by half.
 * When the pivot changes from b to f, the sum has fallen by log((b + f) / sqrt(bf)), which is a bit or more.
 * So weights up to X need O(n log X) runs.
 */

/** Below this many turns, the flips of a spiral are cheaper than a twist. */
const LEAST_TURNS = 3n;

/** Parallel copies of the curve on the left of a loop. */
export interface ShortCurve {
  readonly loop: Side;
  readonly multiplicity: bigint;
}

/** A triangulation in which each component of a lamination runs along an edge. */
export interface Combed {
  /** What takes weights there. */
  readonly moves: Move;
  readonly triangulation: IdealTriangulation;
  readonly curves: readonly ShortCurve[];
  /** The weights there of the arcs alone. None is positive. */
  readonly arcWeights: Weights;
}

/** Combs a lamination that has no peripheral component. */
export function comb(triangulation: IdealTriangulation, weights: Weights): Combed {
  return new Combing(triangulation.copy(), [...weights]).finish();
}

/**
 * Each closed curve is taken out of the weights when it is found. An edge without crossings is never flipped,
 * and no later twist moves it, so what was found beside it stays there.
 */
class Combing {
  readonly #triangulation: IdealTriangulation;
  readonly #weights: bigint[];
  readonly #moves: Move[] = [];
  readonly #curves: ShortCurve[] = [];

  constructor(triangulation: IdealTriangulation, weights: bigint[]) {
    this.#triangulation = triangulation;
    this.#weights = weights;
  }

  /** Strands without a cusp would turn round every corner, and hold a peripheral curve. So none are left. */
  finish(): Combed {
    for (let side = this.#findCusp(); side !== undefined; side = this.#findCusp()) this.#followRay(side);
    return {
      moves: new Sequence(this.#moves),
      triangulation: this.#triangulation,
      curves: this.#curves,
      arcWeights: this.#weights,
    };
  }

  #findCusp(): Side | undefined {
    for (let side = 0; side < this.#triangulation.sideCount; side++) {
      if (this.#facesCusp(side)) return side;
    }
    return undefined;
  }

  /** Goes on until one more edge has no crossings, or a closed curve is taken out. */
  #followRay(start: Side): void {
    const triangulation = this.#triangulation;
    let ahead = start;
    let pivot = triangulation.previous(ahead);
    let firstOfRun = edgeAlong(ahead);
    if (this.#takeOutCurve(pivot) || this.#takeOutCurve(triangulation.next(ahead))) return;
    for (;;) {
      const a = triangulation.next(ahead);
      const b = triangulation.previous(ahead);
      this.#make(flip(triangulation, ahead));
      if (this.#weight(ahead) <= 0n) return;
      const c = triangulation.next(b);
      const d = triangulation.previous(a);
      // If the ray may go either way, the pivot changes. A pivot without crossings might otherwise stay for ever.
      const goesThroughC = pivot === b ? !this.#facesCusp(d) : this.#facesCusp(c);
      const isNewRun = pivot !== (goesThroughC ? b : a);
      ahead = goesThroughC ? c : d;
      pivot = goesThroughC ? b : a;
      if (isNewRun) firstOfRun = edgeAlong(ahead);
      else if (edgeAlong(ahead) === firstOfRun) {
        if (this.#takeOutCurve(pivot)) return;
        this.#unwind(pivot);
      }
    }
  }

  /** Takes out the copies of the curve on the left of a side, and tells whether there were any. */
  #takeOutCurve(loop: Side): boolean {
    const annulus = this.#weight(loop) <= 0n && Annulus.beside(this.#triangulation, loop);
    if (!annulus) return false;
    const { strands, laps } = annulus.spiral(this.#weights);
    if (strands > 0n || laps === 0n) return false;
    annulus.addCore(this.#weights, -laps);
    this.#curves.push({ loop, multiplicity: laps });
    return true;
  }

  /** Undoes all but the last turn of a spiral on the left of a side. The cusp stays where it is. */
  #unwind(loop: Side): void {
    const annulus = Annulus.beside(this.#triangulation, loop);
    if (!annulus) return;
    const spiral = annulus.spiral(this.#weights);
    if (spiral.laps <= LEAST_TURNS * spiral.strands) return;
    this.#make(twistMove(dehnTwist(this.#triangulation, annulus), -spiral.hand * spareTurns(spiral)));
  }

  #make(move: Move): void {
    move.apply(this.#weights);
    this.#moves.push(move);
  }

  #facesCusp(side: Side): boolean {
    const weight = this.#weight(side);
    if (weight <= 0n) return false;
    const next = this.#weight(this.#triangulation.next(side));
    const previous = this.#weight(this.#triangulation.previous(side));
    return weight >= crossings(next) + crossings(previous);
  }

  #weight(side: Side): bigint {
    return this.#weights[edgeAlong(side)];
  }
}
