import type { PartialIntervalExchange } from "@mirror-maze/iet";
import { type Int, multiply, narrow } from "@mirror-maze/integers";
import type { IntegerExchange } from "../../core/exchange/integer-exchange.js";
import { Component } from "../../core/reduce/component.js";
import { wholeOf } from "../../core/reduce/components.js";
import { subgraphBytes } from "../../core/reduce/estimates.js";
import type { Departure } from "../../core/reduce/flow.js";
import type { Frame } from "../../core/reduce/frames.js";
import { TrapezoidGraph } from "../../core/reduce/trapezoid-graph.js";
import { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import type { LatticeFlow } from "../../geometry/lattice/flow.js";
import type { LatticeGeometry } from "../../geometry/lattice/geometry.js";
import { armsAt, soleSpan } from "../../geometry/lattice/junction.js";
import type { LatticeSpan } from "../../geometry/lattice/lines.js";
import { meet } from "../../geometry/lattice/point.js";
import { pointOf } from "../../geometry/lattice/scale.js";
import type { LatticeState } from "../../geometry/lattice/state.js";
import type { Direction, Ray, RayInput } from "../../model/maze.js";
import { toBigInt } from "../../numbers/integer.js";
import { Rational } from "../../numbers/rational.js";
import type { Point } from "../../numbers/vector.js";
import { requireMemory } from "../../work/memory.js";
import type { Beam, BeamEnd, Reduction } from "./results.js";

/** A whole lattice maze as one exchange, with the way between its values and rays. */
export class WholeReduction implements Reduction {
  readonly exchange: PartialIntervalExchange;
  readonly directions: readonly Direction[];
  readonly #geometry: LatticeGeometry;
  readonly #flow: LatticeFlow;
  readonly #graph: TrapezoidGraph<Int>;
  readonly #component: Component<Int>;
  readonly #launch: (ray: RayInput) => LatticeState;

  constructor(geometry: LatticeGeometry, flow: LatticeFlow, launch: (ray: RayInput) => LatticeState) {
    requireMemory(flow.graphBytes(), geometry.limits, "reducing this maze");
    const graph = new TrapezoidGraph(flow, () => {});
    const whole = wholeOf(graph);
    requireMemory(subgraphBytes(graph, whole).exchange, geometry.limits, "this maze's exchange");
    this.#geometry = geometry;
    this.#flow = flow;
    this.#graph = graph;
    this.#component = new Component(graph, whole, new Int32Array(graph.isLit.length));
    this.#launch = launch;
    this.exchange = (this.#component.exchange as IntegerExchange).exchange;
    this.directions = graph.frames.map(({ heading }) => {
      const [dx, dy] = flow.headings.directions[heading];
      return [BigInt(dx), BigInt(dy)];
    });
  }

  beams(index: number): Beam[] {
    const graph = this.#graph;
    const frame = this.#frame(index);
    const { heading, handedness } = frame;
    const pieceOf = new Map<number, number>();
    for (const [link, node] of graph.from.entries()) {
      if (graph.frameOf(node) === frame) pieceOf.set(graph.trapezoid[link], link);
    }
    const { trapezoids } = frame.sweep;
    const beams: Beam[] = [];
    for (let at = 0; at < trapezoids.length; at += 4) {
      const [behind, ahead] = [0, 1].map((end): BeamEnd | undefined => {
        const span = graph.arrangement.spans.at(trapezoids[at + end]);
        if (!span) return undefined;
        const [right, left] = [2, 3].map((side) =>
          this.#point({ heading, handedness, span, track: graph.track(frame, trapezoids[at + side]) }),
        );
        return { segment: span.owner, points: [right, left] };
      });
      const [from, to] = frame.reversed ? [ahead, behind] : [behind, ahead];
      if (from || to) beams.push({ from, to, piece: pieceOf.get(at) });
    }
    return beams;
  }

  frameOf(value: bigint | number): number {
    return this.#graph.frameOf(this.#component.nodeOf(this.#value(value))).index;
  }

  rayOf(value: bigint | number): Ray {
    const departure = this.#component.departure(this.#value(value));
    const [dx, dy] = this.#flow.headings.directions[departure.heading];
    return { start: this.#point(departure), direction: [new Rational(dx), new Rational(dy)] };
  }

  valueFor(ray: RayInput, index?: number): bigint | undefined {
    const graph = this.#graph;
    const state = this.#launch(ray);
    const heading = this.#flow.headings.find(state.dx, state.dy);
    const frame = index === undefined ? graph.frames.find((f) => f.heading === heading) : this.#frame(index);
    const span = soleSpan(armsAt(this.#geometry.layout, state.point));
    if (!frame || frame.heading !== heading || !span) return undefined;
    const track = this.#flow.trackOf(state, frame.handedness);
    const node = graph.nodeAt(frame, span, track);
    return node !== undefined && graph.isLit[node] ? BigInt(this.#component.valueAt(node, track)) : undefined;
  }

  #point({ heading, handedness, span, track }: Departure<Int>): Point {
    const { axis, level } = span as LatticeSpan;
    const [dx, dy] = this.#flow.headings.directions[heading];
    const line = { dx, dy, offset: multiply(handedness, track), unit: 1 };
    return pointOf(meet(line, axis, level), this.#geometry.layout);
  }

  #frame(index: number): Frame<Int> {
    const { frames } = this.#graph;
    if (Number.isInteger(index) && index >= 0 && index < frames.length) return frames[index];
    const problem = `the frame must be an integer from 0 to ${frames.length - 1}, not ${quote(index)}`;
    throw new MazeError("bad-value", problem, { path: "frame" });
  }

  #value(given: bigint | number): Int {
    const value = toBigInt(given, "value");
    if (value >= 0n && value < this.exchange.size) return narrow(value);
    const problem = `the value must lie in [0, ${this.exchange.size}), not at ${value}`;
    throw new MazeError("bad-value", problem, { path: "value" });
  }
}
