import type { PartialIntervalExchange } from "@mirror-maze/iet";
import { type Int, multiply, narrow } from "@mirror-maze/integers";
import type { LatticeFlight } from "../lattice/flight.js";
import type { LatticeGeometry } from "../lattice/geometry.js";
import { armsAt, soleSpan } from "../lattice/junction.js";
import type { LatticeSpan } from "../lattice/lines.js";
import { pointOf } from "../lattice/scale.js";
import { meet } from "../lattice/spot.js";
import { MazeError } from "../model/errors.js";
import { toBigInt } from "../model/integer.js";
import type { Direction, Point, Ray, RayInput } from "../model/maze.js";
import { requireMemory } from "../model/memory.js";
import { quote } from "../model/quote.js";
import { Rational } from "../model/rational.js";
import type { Beam, BeamEnd, Reduction } from "../model/results.js";
import { Chamber } from "./chamber.js";
import type { Departure } from "./chart.js";
import { partBytes } from "./estimates.js";
import type { Frame } from "./frames.js";
import type { IntegerExchange } from "./integer-exchange.js";
import type { LatticeChart } from "./lattice-chart.js";
import { Network } from "./network.js";
import { wholeOf } from "./partition.js";

/** A whole lattice maze as one exchange, with the way between its values and rays. */
export class WholeReduction implements Reduction {
  readonly exchange: PartialIntervalExchange;
  readonly directions: readonly Direction[];
  readonly #geometry: LatticeGeometry;
  readonly #chart: LatticeChart;
  readonly #network: Network<LatticeFlight, LatticeSpan, Int>;
  readonly #chamber: Chamber<LatticeFlight, LatticeSpan, Int>;
  readonly #launch: (ray: RayInput) => LatticeFlight;

  constructor(geometry: LatticeGeometry, chart: LatticeChart, launch: (ray: RayInput) => LatticeFlight) {
    requireMemory(chart.networkBytes(), geometry.limits, "reducing this maze");
    const network = new Network(chart, () => {});
    const whole = wholeOf(network);
    requireMemory(partBytes(network, whole).exchange, geometry.limits, "this maze's exchange");
    this.#geometry = geometry;
    this.#chart = chart;
    this.#network = network;
    this.#chamber = new Chamber(network, whole, new Int32Array(network.isLit.length));
    this.#launch = launch;
    this.exchange = (this.#chamber.exchange as IntegerExchange).exchange;
    this.directions = network.frames.map(({ heading }) => {
      const [dx, dy] = chart.compass.directions[heading];
      return [BigInt(dx), BigInt(dy)];
    });
  }

  beams(index: number): Beam[] {
    const network = this.#network;
    const frame = this.#frame(index);
    const { heading, handedness } = frame;
    const pieceOf = new Map<number, number>();
    for (const [link, block] of network.from.entries()) {
      if (network.frameOf(block) === frame) pieceOf.set(network.trapezoid[link], link);
    }
    const { trapezoids } = frame.sweep;
    const beams: Beam[] = [];
    for (let at = 0; at < trapezoids.length; at += 4) {
      const [behind, ahead] = [0, 1].map((end): BeamEnd | undefined => {
        const span = network.arrangement.spans.at(trapezoids[at + end]);
        if (!span) return undefined;
        const [right, left] = [2, 3].map((side) =>
          this.#point({ heading, handedness, span, track: network.track(frame, trapezoids[at + side]) }),
        );
        return { segment: span.owner, points: [right, left] };
      });
      const [from, to] = frame.reversed ? [ahead, behind] : [behind, ahead];
      if (from || to) beams.push({ from, to, piece: pieceOf.get(at) });
    }
    return beams;
  }

  frameOf(value: bigint | number): number {
    return this.#network.frameOf(this.#chamber.blockOf(this.#value(value))).index;
  }

  rayOf(value: bigint | number): Ray {
    const departure = this.#chamber.departure(this.#value(value));
    const [dx, dy] = this.#chart.compass.directions[departure.heading];
    return { start: this.#point(departure), direction: [new Rational(dx), new Rational(dy)] };
  }

  valueFor(ray: RayInput, index?: number): bigint | undefined {
    const network = this.#network;
    const flight = this.#launch(ray);
    const heading = this.#chart.compass.find(flight.dx, flight.dy);
    const frame =
      index === undefined ? network.frames.find((f) => f.heading === heading) : this.#frame(index);
    const span = soleSpan(armsAt(this.#geometry.layout, flight.spot));
    if (!frame || frame.heading !== heading || !span) return undefined;
    const track = this.#chart.trackOf(flight, frame.handedness);
    const block = network.blockAt(frame, span, track);
    return block !== undefined && network.isLit[block]
      ? BigInt(this.#chamber.valueAt(block, track))
      : undefined;
  }

  #point({ heading, handedness, span, track }: Departure<LatticeSpan, Int>): Point {
    const [dx, dy] = this.#chart.compass.directions[heading];
    const course = { dx, dy, offset: multiply(handedness, track), unit: 1 };
    return pointOf(meet(course, span.axis, span.level), this.#geometry.layout);
  }

  #frame(index: number): Frame<Int> {
    const { frames } = this.#network;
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
