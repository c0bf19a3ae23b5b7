import type { Arm, Contact } from "../../core/rules/geometry.js";
import { Bvh, type Candidate, reachOf } from "./bvh/bvh.js";
import type { PlaneLeg, PlaneState, Position } from "./leg.js";
import { handOf, order } from "./predicates.js";
import type { PlaneSpan } from "./span.js";
import { PlaneVertex } from "./unit-square.js";

type PlaneContact = Contact<PlaneState, PlaneSpan>;

/** All that lies at one point. */
export interface Found {
  /** In no order. A span that passes through the point has two. */
  readonly arms: Arm<PlaneSpan>[];
  readonly target: number | undefined;
}

/**
 * Finds what a ray meets. The filter names the candidates, and exact comparisons choose if there are several.
 */
export class PlaneCaster {
  readonly bvh: Bvh;
  private readonly spans: readonly PlaneSpan[];
  private readonly targets: readonly PlaneVertex[];

  constructor(spans: readonly PlaneSpan[], targets: readonly PlaneVertex[]) {
    this.spans = spans;
    this.targets = targets;
    this.bvh = new Bvh(spans, targets);
  }

  cast({ bounces, leg, position }: PlaneState, withTargets: boolean): PlaneContact | undefined {
    const [from, sureBeyond] = reachOfPosition(leg, position);
    const skipped = position instanceof PlaneVertex ? -1 : position.index;
    const candidates = this.bvh.scan(leg, from, Infinity, sureBeyond, skipped, withTargets);
    if (candidates.length === 1 && candidates[0].isSure) {
      const span = this.spans[candidates[0].item];
      return { state: { bounces, leg, position: span }, span, target: undefined, arms: undefined };
    }
    const next = this.firstAfter(leg, position, candidates);
    return next && this.contactAt({ bounces, leg, position: next }, withTargets);
  }

  contactAt(state: PlaneState, withTargets: boolean): PlaneContact {
    const { arms, target } = this.findAt(state, withTargets);
    const inside = arms.length === 2 && arms[0].span === arms[1].span ? arms[0].span : undefined;
    if (arms.length > 0 && !inside) return { state, span: undefined, target, arms: arms.sort(anticlockwise) };
    const isCrossed = inside && handOf(state.leg, inside.low) !== 0;
    return { state, span: isCrossed ? inside : undefined, target, arms: undefined };
  }

  findAt({ leg, position }: PlaneState, withTargets: boolean): Found {
    const [from, to] = reachOfPosition(leg, position);
    const arms: Arm<PlaneSpan>[] = [];
    let target: number | undefined;
    for (const { item } of this.bvh.scan(leg, from, to, Infinity, -1, withTargets)) {
      const positions = this.positionsOf(leg, item);
      const orders = positions.map((each) => order(leg, each, position));
      const span = this.spans[item];
      if (!orders.includes(0) && orders[0] === orders.at(-1)) continue;
      if (span) {
        const end = positions[orders.indexOf(0)];
        if (end !== span.high) arms.push({ span, forwards: true });
        if (end !== span.low) arms.push({ span, forwards: false });
      } else target = Math.min(target ?? Infinity, item - this.spans.length);
    }
    return { arms, target };
  }

  private firstAfter(leg: PlaneLeg, here: Position, candidates: Candidate[]): Position | undefined {
    let first: Position | undefined;
    let limit = Infinity;
    for (const { item, near } of candidates.sort((a, b) => a.near - b.near)) {
      if (near > limit) break;
      for (const position of this.positionsOf(leg, item)) {
        if (order(leg, position, here) <= 0) continue;
        const rank = first ? order(leg, position, first) : -1;
        // Of two names for one point, a vertex is the better: it is known exactly.
        if (rank > 0 || (rank === 0 && !(position instanceof PlaneVertex))) continue;
        first = position;
        limit = reachOfPosition(leg, position)[1];
      }
    }
    return first;
  }

  /** Where a leg's line meets a span or target. If it lies along the span, these are both its ends. */
  private positionsOf(leg: PlaneLeg, item: number): Position[] {
    const span = this.spans[item];
    if (!span) return [this.targets[item - this.spans.length]].filter((target) => handOf(leg, target) === 0);
    const [low, high] = [handOf(leg, span.low), handOf(leg, span.high)];
    if (low * high < 0) return [span];
    return [...(low === 0 ? [span.low] : []), ...(high === 0 ? [span.high] : [])];
  }
}

function reachOfPosition(leg: PlaneLeg, position: Position): [number, number] {
  return position instanceof PlaneVertex
    ? reachOf(leg, position, position)
    : reachOf(leg, position.low, position.high);
}

/** Spans run within half a turn of each other, so the arms that point forwards all come before the rest. */
function anticlockwise(one: Arm<PlaneSpan>, other: Arm<PlaneSpan>): number {
  return Number(other.forwards) - Number(one.forwards) || other.span.turnTo(one.span);
}
