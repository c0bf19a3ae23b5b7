import type { Component } from "../../../core/reduce/component.js";
import type { Subgraph } from "../../../core/reduce/components.js";
import type { Frame } from "../../../core/reduce/frames.js";
import { gatesOf } from "../../../core/reduce/opening.js";
import type { RayState, Span } from "../../../core/rules/geometry.js";
import type { OpenRange } from "../gauge.js";
import { RangeRow, shifted } from "../row.js";
import type { Survey } from "../survey.js";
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
}

/** Values that leave a mirror and make no further step: they end, or reach the opening at their value + `shift`. */
interface Exit<V> extends OpenRange<V> {
  readonly shift: V | undefined;
  readonly frame: Frame<V>;
  readonly ahead: number;
}

/**
 * Takes the gates' links out of the exchange. Each ray of the beam is then on a passage, from its first bounce to
 * an exit, and one induction finds them all.
 */
export function firstReturn<F extends RayState, S extends Span, V>(
  survey: Survey<F, S, V>,
  opening: BeamOpening,
): FirstReturn<V> {
  const { graph, gauge, ground } = survey;
  const { numbers } = gauge.flow;
  const [start] = graph.frames;
  const gates = gatesOf(ground, start.sweep, opening);
  const origin = graph.track(start, gates.right);
  const endingAt = endingsOf(survey, opening);
  const returns: Return<V>[] = [];
  const finishes: Finish<V>[] = [];

  const entries: { places: OpenRange<V>; node: number }[] = [];
  for (const at of gates.trapezoids) {
    const places = shifted(numbers, survey.tracksOf(start, at), numbers.negate(origin));
    const ahead = start.sweep.trapezoids[at + 1];
    const node = survey.nodeAfter(start, ahead);
    if (node === undefined) finishes.push({ ...places, bounces: 0n, ending: endingAt(start, ahead) });
    else entries.push({ places, node });
  }
  const answer = {
    origin,
    breadth: numbers.subtract(graph.track(start, gates.left), origin),
    returns,
    finishes,
  };
  if (entries.length === 0) return answer;

  const isGate = new Set(gates.trapezoids);
  const component = survey.component(
    severed(
      survey,
      entries.map(({ node }) => node),
      isGate,
    ),
  );
  const exits = new RangeRow(numbers, exitsOf(survey, component, isGate, origin));
  const passages = new RangeRow(numbers, survey.orbitsOf(component.exchange).passages(false));
  for (const { places, node } of entries) {
    const toValue = component.valueAt(node, numbers.add(origin, survey.graph.shiftInto(node, start)));
    for (const [passage, within] of passages.under(places, toValue)) {
      const toExit = numbers.add(toValue, passage.shift);
      const bounces = passage.steps + 1n;
      for (const [{ shift, frame, ahead }, part] of exits.under(within, toExit)) {
        if (shift === undefined) finishes.push({ ...part, bounces, ending: endingAt(frame, ahead) });
        else returns.push({ ...part, bounces, shift: numbers.add(toExit, shift) });
      }
    }
  }
  return answer;
}

/** The components of some nodes, without the gates' links. */
function severed<F extends RayState, S extends Span, V>(
  { graph, connected }: Survey<F, S, V>,
  nodes: readonly number[],
  isGate: ReadonlySet<number>,
): Subgraph {
  const roots = new Set(nodes.map((node) => connected.componentOf(node)));
  const parts = Array.from(roots, (root) => connected.component(root));
  const isKept = (link: number): boolean =>
    graph.from[link] >= graph.edgeCount || !isGate.has(graph.trapezoid[link]);
  return {
    nodes: Int32Array.from(parts.flatMap((part) => [...part.nodes])),
    links: Int32Array.from(parts.flatMap((part) => [...part.links.filter(isKept)])),
  };
}

function exitsOf<F extends RayState, S extends Span, V>(
  survey: Survey<F, S, V>,
  component: Component<F, S, V>,
  isGate: ReadonlySet<number>,
  origin: V,
): Exit<V>[] {
  const { frames, edgeCount, isLit, flow } = survey.graph;
  const { numbers } = flow;
  const isInside = new Uint8Array(isLit.length);
  for (const node of component.part.nodes) isInside[node] = 1;
  const exits: Exit<V>[] = [];
  for (const frame of frames) {
    const { trapezoids } = frame.sweep;
    for (let at = 0; at < trapezoids.length; at += 4) {
      const behind = trapezoids[frame.reversed ? at + 1 : at];
      const ahead = trapezoids[frame.reversed ? at : at + 1];
      const node = frame.index * edgeCount + behind;
      if (behind === edgeCount || !isInside[node]) continue;
      const returns = frame.index === 0 && isGate.has(at);
      if (!returns && survey.nodeAfter(frame, ahead) !== undefined) continue;
      const values = shifted(numbers, survey.tracksOf(frame, at), component.valueAt(node, numbers.zero));
      const shift = returns ? numbers.negate(component.valueAt(node, origin)) : undefined;
      exits.push({ ...values, shift, frame, ahead });
    }
  }
  return exits;
}

/** The ending of a frame's rays at an edge, or at none. */
function endingsOf<F extends RayState, S extends Span, V>(
  { gauge, ground, graph }: Survey<F, S, V>,
  { maze }: BeamOpening,
): (frame: Frame<V>, edge: number) => BeamEnding {
  const endings = new Endings(maze, ground);
  const known = new Map<number, BeamEnding>();
  return ({ heading }, edge) => {
    const key = heading * (graph.edgeCount + 1) + edge;
    const direction = gauge.directions[heading];
    if (!known.has(key)) {
      known.set(
        key,
        edge === graph.edgeCount ? endings.escaped(direction) : endings.absorbed(edge, direction),
      );
    }
    return known.get(key) as BeamEnding;
  };
}
