import { MazeError } from "../../errors/maze-error.js";
import type { Arm, LocalGeometry, RayState } from "./geometry.js";
import { type Span, sideMet } from "./sides.js";

/** A ray's way through a point: the spans that it bounces off in turn, and its state afterwards. */
export interface Passage<F extends RayState = RayState, S extends Span = Span> {
  readonly state: F;
  readonly spans: readonly S[];
}

/** How a ray goes on from a corner, by the maze's rule; undefined if it stops there. */
export function passCorner<F extends RayState, S extends Span>(
  geometry: LocalGeometry<F, S>,
  arms: readonly Arm<S>[],
  state: F,
): Passage<F, S> | undefined {
  if (geometry.corners === "stop") return undefined;
  const corner = new Corner(geometry, arms);
  if (geometry.corners === "reflect") return corner.reflect(state);
  if (corner.isGrazed(state)) return { state, spans: [] };
  const passage = corner.reflect(state);
  // A way out that grazes already belongs to the ray that goes straight on, and two rays never merge.
  return passage && !corner.isGrazed(passage.state) ? passage : undefined;
}

/** The bounces in a corner are all listed. Only a decimal angle can make one so sharp that they are too many. */
const MOST_LISTED_BOUNCES = 2 ** 18;

function tooSharp(segment: number): MazeError {
  const problem = `the ray meets a corner so sharp that it would bounce there more than ${MOST_LISTED_BOUNCES} times`;
  return new MazeError("limit", problem, { path: `segments[${segment}]` }, 'use the corner rule "stop"');
}

const ANTICLOCKWISE = 1;
const CLOCKWISE = -1;
const LEFT = 1;
const RIGHT = -1;

/** The arms of a corner, anticlockwise. Sector i lies between arm i and the next. */
class Corner<F extends RayState, S extends Span> {
  private readonly geometry: LocalGeometry<F, S>;
  private readonly arms: readonly Arm<S>[];

  constructor(geometry: LocalGeometry<F, S>, arms: readonly Arm<S>[]) {
    this.geometry = geometry;
    this.arms = arms;
  }

  /**
   * The ray does as the rays just to its left and right do, if they agree. Where they meet different
   * segments, the one that begins with the lower counts.
   */
  reflect(state: F): Passage<F, S> | undefined {
    const hands = this.handsOf(state);
    if (!hands.includes(LEFT) && !hands.includes(RIGHT)) return { state, spans: [] };
    if (!hands.includes(LEFT) || !hands.includes(RIGHT)) return undefined;
    const rearmost = (hand: number): number =>
      hands.findIndex((each, arm) => each === hand && hands[this.beside(arm, hand)] !== hand);
    const left = this.followNeighbour(state, rearmost(LEFT), CLOCKWISE);
    const right = left && this.followNeighbour(state, rearmost(RIGHT), ANTICLOCKWISE);
    if (!left || !right || left.spans.length !== right.spans.length) return undefined;
    if (!this.geometry.sameDirection(left.state, right.state)) return undefined;
    return right.spans[0].owner < left.spans[0].owner ? right : left;
  }

  /** Whether the ray only touches the corner, or slips between solid blocks that only touch each other. */
  isGrazed(state: F): boolean {
    const hands = this.handsOf(state);
    const lefts = hands.filter((hand) => hand === LEFT).length;
    const rights = hands.filter((hand) => hand === RIGHT).length;
    if (lefts === 0 || rights === 0) return true;
    if (lefts < 2 || rights < 2 || hands.includes(0)) return false;
    // The ray lies in the two sectors whose arms are on different hands.
    return hands.every((hand, sector) =>
      hand === hands[this.beside(sector, ANTICLOCKWISE)] ? this.isSolid(sector) : this.walls(sector) === 0,
    );
  }

  /**
   * Follows a ray that just misses the corner, from its first arm on. Seen from the corner it sweeps through
   * half a turn, and each arm that it meets reverses the sweep.
   */
  private followNeighbour(state: F, arm: number, sweep: number): Passage<F, S> | undefined {
    const { geometry, arms } = this;
    const spans: S[] = [];
    for (;;) {
      const { span } = arms[arm];
      if (sideMet(span, geometry.side(span, state)) === "wall") return undefined;
      if (spans.length === geometry.mostBouncesAtCorner) return undefined;
      if (spans.length === MOST_LISTED_BOUNCES) throw tooSharp(span.owner);
      spans.push(span);
      state = geometry.bounce(state, span);
      sweep = -sweep;
      const next = this.beside(arm, sweep);
      const isWithinHalfTurn =
        geometry.turn(span, arms[next].span) * this.way(arm) * this.way(next) === sweep;
      if (!isWithinHalfTurn || this.handOf(next, state) !== -sweep) return { state, spans };
      arm = next;
    }
  }

  /** A polygon is a block whatever its inside is made of, for the ray outside never sees that. */
  private isSolid(sector: number): boolean {
    const { arms } = this;
    const next = this.beside(sector, ANTICLOCKWISE);
    return (
      this.walls(sector) === 2 || this.geometry.areJoined(arms[sector].span.owner, arms[next].span.owner)
    );
  }

  /** How many of the two sides that face a sector are walls. */
  private walls(sector: number): number {
    const next = this.beside(sector, ANTICLOCKWISE);
    const first = sideMet(this.arms[sector].span, RIGHT * this.way(sector));
    const second = sideMet(this.arms[next].span, LEFT * this.way(next));
    return Number(first === "wall") + Number(second === "wall");
  }

  private handsOf(state: F): number[] {
    return this.arms.map((_, arm) => this.handOf(arm, state));
  }

  /** The ray's hand on which an arm lies, or 0 if it lies along the ray's line. */
  private handOf(arm: number, state: F): number {
    return -this.geometry.side(this.arms[arm].span, state) * this.way(arm);
  }

  private way(arm: number): number {
    return this.arms[arm].forwards ? 1 : -1;
  }

  private beside(arm: number, sweep: number): number {
    return (arm + sweep + this.arms.length) % this.arms.length;
  }
}
