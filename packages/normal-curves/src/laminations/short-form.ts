import { Annulus } from "./annulus.js";
import { comb } from "./combing.js";
import { type Corner, sideOf } from "./ideal-triangulation.js";
import type { Move } from "./moves.js";
import type { PuncturedSurface } from "./punctured-surface.js";
import { conjugate, dehnTwist, halfTwist, IDENTITY, type Twist } from "./twists.js";
import { addCurve, crossings, endsIn, strandsRound, type Weights } from "./weights.js";

/** Parallel copies of one curve or arc, in the triangulation that its lamination was shortened to. */
export interface ShortComponent {
  readonly kind: "closed" | "arc";
  readonly peripheral: boolean;
  readonly multiplicity: bigint;
  /** The weights of one copy, in the triangulation that it started on. */
  weights(): Weights;
  /** The crossings of one copy with another lamination, given by its weights before and after the moves. */
  intersection(before: Weights, after: Weights): bigint;
  /** The Dehn twist about a curve, or the half twist about an arc. */
  twist(): Twist;
}

/** A lamination's components, and the moves after which each runs along an edge or round a puncture. */
export interface ShortForm {
  readonly moves: Move;
  readonly components: readonly ShortComponent[];
}

/** Shortens a lamination, in O(n² log X) arithmetic steps for n edges and weights up to X. */
export function shorten(surface: PuncturedSurface, weights: Weights): ShortForm {
  const rest = [...weights];
  const peripheral = surface.punctures.flatMap((corners) => takeOutPeripheral(rest, corners));
  const { moves, triangulation, curves, arcWeights } = comb(surface.ideal, rest);

  const pulledBack = (draw: (short: bigint[]) => void): Weights => {
    const short = weights.map(() => 0n);
    draw(short);
    moves.undo(short);
    return short;
  };
  const closed = curves.map(({ loop, multiplicity }): ShortComponent => {
    const annulus = Annulus.beside(triangulation, loop) as Annulus;
    return {
      kind: "closed",
      peripheral: false,
      multiplicity,
      weights: () => pulledBack((short) => annulus.addCore(short, 1n)),
      intersection: (_, after) => annulus.intersection(after),
      twist: () => conjugate(moves, dehnTwist(triangulation, annulus)),
    };
  });
  const arcs = [...arcWeights.keys()]
    .filter((edge) => arcWeights[edge] < 0n)
    .map(
      (edge): ShortComponent => ({
        kind: "arc",
        peripheral: false,
        multiplicity: -arcWeights[edge],
        weights: () => pulledBack((short) => short.fill(-1n, edge, edge + 1)),
        intersection: (_, after) => crossings(after[edge]),
        twist: () => conjugate(moves, halfTwist(triangulation, sideOf(edge))),
      }),
    );
  return { moves, components: [...closed, ...arcs, ...peripheral] };
}

/** The least number of crossings of a shortened lamination with another. */
export function intersectionOf({ moves, components }: ShortForm, other: Weights): bigint {
  const moved = [...other];
  moves.apply(moved);
  return components.reduce((sum, each) => sum + each.multiplicity * each.intersection(other, moved), 0n);
}

/** Takes the curves round one puncture out of the weights. They meet only the arcs that end there. */
function takeOutPeripheral(weights: bigint[], corners: readonly Corner[]): ShortComponent[] {
  const multiplicity = strandsRound(weights, corners);
  if (multiplicity === 0n) return [];
  addCurve(weights, corners, -multiplicity);
  const oneCopy = (): Weights => {
    const curve = weights.map(() => 0n);
    addCurve(curve, corners, 1n);
    return curve;
  };
  const intersection = (before: Weights): bigint => endsIn(before, corners);
  const twist = (): Twist => IDENTITY;
  return [{ kind: "closed", peripheral: true, multiplicity, weights: oneCopy, intersection, twist }];
}
