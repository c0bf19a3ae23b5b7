import { sharpCorner } from "../../model/validate.js";
import type { Arm, LocalGeometry, RayState } from "./geometry.js";
import { isSmooth } from "./glue.js";
import { type Glue, type Span, sideMet } from "./sides.js";

/** A ray's way through a point: the spans that it bounces off in turn, and its state afterwards. */
export interface Passage<F extends RayState = RayState, S extends Span = Span> {
  readonly state: F;
  readonly spans: readonly S[];
}

/** A passage, with the corner that the ray leaves: after glue it is another. */
interface Exit<F extends RayState, S extends Span> extends Passage<F, S> {
  readonly corner: Corner<F, S>;
}

/** How a ray goes on from a vertex, by the maze's rule for corners; undefined if it stops there. */
export function passCorner<F extends RayState, S extends Span>(
  geometry: LocalGeometry<F, S>,
  arms: readonly Arm<S>[],
  state: F,
): Passage<F, S> | undefined {
  if (arms.some(isSmooth)) return new Corner(geometry, arms).passSmoothly(state);
  if (geometry.corners === "stop") return undefined;
  const corner = new Corner(geometry, arms);
  if (geometry.corners === "reflect") return corner.reflect(state);
  if (corner.isGrazed(state)) return { state, spans: [] };
  const exit = corner.reflect(state);
  // A way out that grazes already belongs to the ray that goes straight on, and two rays never merge.
  return exit && !exit.corner.isGrazed(exit.state) ? exit : undefined;
}

/** The bounces in a corner are all listed. Only a decimal angle can make one so sharp that they are too many. */
const MOST_LISTED_BOUNCES = 2 ** 18;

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
  reflect(state: F): Exit<F, S> | undefined {
    const hands = this.handsOf(state);
    if (!hands.includes(LEFT) && !hands.includes(RIGHT)) return { state, spans: [], corner: this };
    if (!hands.includes(LEFT) || !hands.includes(RIGHT)) return undefined;
    const left = this.followNeighbour(state, hands, LEFT);
    const right = left && this.followNeighbour(state, hands, RIGHT);
    if (!left || !right || left.spans.length !== right.spans.length) return undefined;
    if (!left.corner.isSame(right.corner) || !this.geometry.sameDirection(left.state, right.state))
      return undefined;
    return right.spans[0].owner < left.spans[0].owner ? right : left;
  }

  /**
   * At a vertex that only a seam has made, both neighbours do the same in the whole plane. So the ray follows one that
   * is in the cell. Undefined if that meets a wall.
   */
  passSmoothly(state: F): Passage<F, S> | undefined {
    const hands = this.handsOf(state);
    const hand = [LEFT, RIGHT].find((each) => hands.includes(each));
    return hand ? this.followNeighbour(state, hands, hand) : { state, spans: [] };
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
   * Follows the ray that just misses the corner on one hand. Seen from the corner it sweeps through half a turn. Each
   * mirror that it meets reverses the sweep, and each glued arm takes it to the corner at the partner's end.
   */
  private followNeighbour(state: F, hands: readonly number[], hand: number): Exit<F, S> | undefined {
    const { geometry } = this;
    const spans: S[] = [];
    let corner: Corner<F, S> = this;
    const isRearmost = (own: number, at: number): boolean =>
      own === hand && hands[this.beside(at, hand)] !== hand;
    let arm = hands.length === 1 ? 0 : hands.findIndex(isRearmost);
    let sweep = hand === LEFT ? CLOCKWISE : ANTICLOCKWISE;
    for (;;) {
      const { span, forwards } = corner.arms[arm];
      const side = sideMet(span, geometry.side(span, state));
      if (side === "wall" || spans.length === geometry.mostBouncesAtCorner) return undefined;
      if (spans.length === MOST_LISTED_BOUNCES) throw sharpCorner(span.owner, MOST_LISTED_BOUNCES);
      spans.push(span);
      state = geometry.bounce(state, span);
      if (side === "mirror") sweep = -sweep;
      else {
        const { partner, isReversed } = span.glue as Glue<S>;
        corner = new Corner(geometry, geometry.contactAt(state).arms as Arm<S>[]);
        arm = corner.arms.findIndex(
          (each) => each.span === partner && each.forwards === (forwards !== isReversed),
        );
      }
      const next = corner.beside(arm, sweep);
      const turn = geometry.turn(corner.arms[arm].span, corner.arms[next].span);
      const isWithinHalfTurn = turn * corner.way(arm) * corner.way(next) === sweep;
      if (!isWithinHalfTurn || corner.handOf(next, state) !== -sweep) return { state, spans, corner };
      arm = next;
    }
  }

  /** A glued span has arms only at its two ends, so one of those tells a corner from all others. */
  private isSame(other: Corner<F, S>): boolean {
    const isShared = ({ span, forwards }: Arm<S>): boolean =>
      other.arms.some((each) => each.span === span && each.forwards === forwards);
    return other === this || this.arms.some((arm) => arm.span.glue && isShared(arm));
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
