import type { Arm, Contact } from "../rules/geometry.js";
import type { PlaneFlight, PlaneLeg, Station } from "./course.js";
import { handOf, order } from "./predicates.js";
import { type Candidate, reachOf, Sight } from "./sight.js";
import type { PlaneSpan } from "./span.js";
import { PlaneVertex } from "./unit-square.js";

type PlaneContact = Contact<PlaneFlight, PlaneSpan>;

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
  readonly sight: Sight;
  private readonly spans: readonly PlaneSpan[];
  private readonly targets: readonly PlaneVertex[];

  constructor(spans: readonly PlaneSpan[], targets: readonly PlaneVertex[]) {
    this.spans = spans;
    this.targets = targets;
    this.sight = new Sight(spans, targets);
  }

  cast({ bounces, leg, station }: PlaneFlight, withTargets: boolean): PlaneContact | undefined {
    const [from, sureBeyond] = reachOfStation(leg, station);
    const skipped = station instanceof PlaneVertex ? -1 : station.index;
    const candidates = this.sight.scan(leg, from, Infinity, sureBeyond, skipped, withTargets);
    if (candidates.length === 1 && candidates[0].isSure) {
      const span = this.spans[candidates[0].item];
      return { flight: { bounces, leg, station: span }, span, target: undefined, arms: undefined };
    }
    const next = this.firstAfter(leg, station, candidates);
    return next && this.contactAt({ bounces, leg, station: next }, withTargets);
  }

  contactAt(flight: PlaneFlight, withTargets: boolean): PlaneContact {
    const { arms, target } = this.findAt(flight, withTargets);
    const inside = arms.length === 2 && arms[0].span === arms[1].span ? arms[0].span : undefined;
    if (arms.length > 0 && !inside)
      return { flight, span: undefined, target, arms: arms.sort(anticlockwise) };
    const isCrossed = inside && handOf(flight.leg, inside.low) !== 0;
    return { flight, span: isCrossed ? inside : undefined, target, arms: undefined };
  }

  findAt({ leg, station }: PlaneFlight, withTargets: boolean): Found {
    const [from, to] = reachOfStation(leg, station);
    const arms: Arm<PlaneSpan>[] = [];
    let target: number | undefined;
    for (const { item } of this.sight.scan(leg, from, to, Infinity, -1, withTargets)) {
      const stations = this.stationsOf(leg, item);
      const orders = stations.map((each) => order(leg, each, station));
      const span = this.spans[item];
      if (!orders.includes(0) && orders[0] === orders.at(-1)) continue;
      if (span) {
        const end = stations[orders.indexOf(0)];
        if (end !== span.high) arms.push({ span, forwards: true });
        if (end !== span.low) arms.push({ span, forwards: false });
      } else target = Math.min(target ?? Infinity, item - this.spans.length);
    }
    return { arms, target };
  }

  private firstAfter(leg: PlaneLeg, here: Station, candidates: Candidate[]): Station | undefined {
    let first: Station | undefined;
    let limit = Infinity;
    for (const { item, near } of candidates.sort((a, b) => a.near - b.near)) {
      if (near > limit) break;
      for (const station of this.stationsOf(leg, item)) {
        if (order(leg, station, here) <= 0) continue;
        const rank = first ? order(leg, station, first) : -1;
        // Of two names for one point, a vertex is the better: it is known exactly.
        if (rank > 0 || (rank === 0 && !(station instanceof PlaneVertex))) continue;
        first = station;
        limit = reachOfStation(leg, station)[1];
      }
    }
    return first;
  }

  /** Where a leg's line meets a span or target. If it lies along the span, these are both its ends. */
  private stationsOf(leg: PlaneLeg, item: number): Station[] {
    const span = this.spans[item];
    if (!span) return [this.targets[item - this.spans.length]].filter((target) => handOf(leg, target) === 0);
    const [low, high] = [handOf(leg, span.low), handOf(leg, span.high)];
    if (low * high < 0) return [span];
    return [...(low === 0 ? [span.low] : []), ...(high === 0 ? [span.high] : [])];
  }
}

function reachOfStation(leg: PlaneLeg, station: Station): [number, number] {
  return station instanceof PlaneVertex
    ? reachOf(leg, station, station)
    : reachOf(leg, station.low, station.high);
}

/** Spans run within half a turn of each other, so the arms that point forwards all come before the rest. */
function anticlockwise(one: Arm<PlaneSpan>, other: Arm<PlaneSpan>): number {
  return Number(other.forwards) - Number(one.forwards) || other.span.turnTo(one.span);
}
