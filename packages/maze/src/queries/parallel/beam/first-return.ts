import type { OpenRange } from "../../../core/exchange/exchange.js";
import type { Component } from "../../../core/reduce/component.js";
import type { Subgraph } from "../../../core/reduce/components.js";
import type { Frame } from "../../../core/reduce/frames.js";
import { firstTrapezoidsOf } from "../../../core/reduce/opening.js";
import { asReals } from "../../../numbers/real-vector.js";
import type { ParallelRays } from "../parallel-rays.js";
import { RangeRow, shifted } from "../range-row.js";
import { type BeamEnding, Endings } from "./endings.js";
import type { BeamOpening } from "./opening.js";

/** Rays from a range of the opening that next cross it `shift` further on, in the frame that they began in. */
export interface Return<V> extends OpenRange<V> {
  readonly bounces: bigint;
  readonly shift: V;
}

/** Rays from a range of the opening that end before they return. */
export interface Finish<V> extends OpenRange<V> {
  readonly bounces: bigint;
  readonly ending: BeamEnding;
}

/** A beam up to its first return. A place on the opening is a track, less `origin`. */
export interface FirstReturn<V> {
  readonly origin: V;
  readonly breadth: V;
  readonly returns: Return<V>[];
  readonly finishes: Finish<V>[];
  /** The ending of rays that never meet anything. In a maze that repeats, they too may return. */
  readonly free: BeamEnding;
}

/** Values that leave a mirror and make no further step: they end, or reach the opening at their value + `shift`. */
interface Exit<V> extends OpenRange<V> {
  readonly shift: V | undefined;
  readonly frame: Frame<V>;
  readonly ahead: number;
}

/**
 * Takes the first trapezoids' links out of the exchange. Each ray of the beam is then on a path, from its first bounce to
 * an exit, and one induction finds them all.
 */
export function firstReturn<V>(rays: ParallelRays<V>, opening: BeamOpening): FirstReturn<V> {
  const { graph } = rays;
  const { numbers } = rays;
  const [start] = graph.frames;
  const firsts = firstTrapezoidsOf(graph.arrangement, start.sweep, opening);
  const origin = graph.track(start, firsts.right);
  const endingAt = endingsOf(rays, opening);
  const returns: Return<V>[] = [];
  const finishes: Finish<V>[] = [];

  const entries: { places: OpenRange<V>; node: number }[] = [];
  for (const at of firsts.trapezoids) {
    const places = shifted(numbers, rays.tracksOf(start, at), numbers.negate(origin));
    const ahead = start.sweep.trapezoids[at + 1];
    const node = graph.nodeAfter(start, ahead);
    if (node < 0) finishes.push({ ...places, bounces: 0n, ending: endingAt(start, ahead) });
    else entries.push({ places, node });
  }
  const answer = {
    origin,
    breadth: numbers.subtract(graph.track(start, firsts.left), origin),
    returns,
    finishes,
    free: endingAt(start, graph.edgeCount),
  };
  if (entries.length === 0) return answer;

  const isFirst = new Set(firsts.trapezoids);
  const component = rays.component(
    cutAtOpening(
      rays,
      entries.map(({ node }) => node),
      isFirst,
    ),
    rays.hasSeams ? (node) => numbers.fromBigInt(rays.bouncesInto(node)) : undefined,
  );
  const exits = new RangeRow(numbers, exitsOf(rays, component, isFirst, origin));
  const paths = new RangeRow(numbers, rays.orbitsOf(component.exchange).paths(rays.hasSeams));
  for (const { places, node } of entries) {
    const toValue = component.valueAt(node, numbers.add(origin, rays.graph.shiftInto(node, start)));
    for (const [path, within] of paths.under(places, toValue)) {
      const toExit = numbers.add(toValue, path.shift);
      const bounces = (rays.hasSeams ? rays.real(path.weight).floor() : path.steps) + rays.bouncesInto(node);
      for (const [{ shift, frame, ahead }, part] of exits.under(within, toExit)) {
        if (shift === undefined) finishes.push({ ...part, bounces, ending: endingAt(frame, ahead) });
        else returns.push({ ...part, bounces, shift: numbers.add(toExit, shift) });
      }
    }
  }
  return answer;
}

/** The components of some nodes, without the first trapezoids' links. */
function cutAtOpening<V>(
  { graph, connected }: ParallelRays<V>,
  nodes: readonly number[],
  isFirst: ReadonlySet<number>,
): Subgraph {
  const roots = new Set(nodes.map((node) => connected.componentOf(node)));
  const parts = Array.from(roots, (root) => connected.subgraph(root));
  const isKept = (link: number): boolean =>
    graph.from[link] >= graph.edgeCount || !isFirst.has(graph.trapezoid[link]);
  return {
    nodes: Int32Array.from(parts.flatMap((part) => [...part.nodes])),
    links: Int32Array.from(parts.flatMap((part) => [...part.links.filter(isKept)])),
  };
}

function exitsOf<V>(
  rays: ParallelRays<V>,
  component: Component<V>,
  isFirst: ReadonlySet<number>,
  origin: V,
): Exit<V>[] {
  const { frames, edgeCount, isLit, flow } = rays.graph;
  const { numbers } = flow;
  const isInside = new Uint8Array(isLit.length);
  for (const node of component.subgraph.nodes) isInside[node] = 1;
  const exits: Exit<V>[] = [];
  for (const frame of frames) {
    const { trapezoids } = frame.sweep;
    for (let at = 0; at < trapezoids.length; at += 4) {
      const behind = trapezoids[frame.reversed ? at + 1 : at];
      const ahead = trapezoids[frame.reversed ? at : at + 1];
      const node = frame.index * edgeCount + behind;
      if (behind === edgeCount || !isInside[node]) continue;
      const returns = frame.index === 0 && isFirst.has(at);
      if (!returns && rays.graph.nodeAfter(frame, ahead) >= 0) continue;
      const values = shifted(numbers, rays.tracksOf(frame, at), component.valueAt(node, numbers.zero));
      const shift = returns ? numbers.negate(component.valueAt(node, origin)) : undefined;
      exits.push({ ...values, shift, frame, ahead });
    }
  }
  return exits;
}

/** The ending of a frame's rays at an edge, or at none. */
function endingsOf<V>(
  rays: ParallelRays<V>,
  { maze }: BeamOpening,
): (frame: Frame<V>, edge: number) => BeamEnding {
  const { graph } = rays;
  const endings = new Endings(maze, graph.arrangement);
  const known = new Map<number, BeamEnding>();
  return ({ heading }, edge) => {
    const key = heading * (graph.edgeCount + 1) + edge;
    const direction = asReals(rays.flow.directionOf(heading));
    if (!known.has(key)) {
      known.set(
        key,
        edge === graph.edgeCount ? endings.escaped(direction) : endings.absorbed(edge, direction),
      );
    }
    return known.get(key) as BeamEnding;
  };
}
