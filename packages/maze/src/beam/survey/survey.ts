import type { Real } from "@mirror-maze/reals";
import { requireMemory } from "../../geometry/memory.js";
import type { Point } from "../../model/maze.js";
import { minus, plus, times } from "../../plane/vector.js";
import { Chamber } from "../../reduce/chamber.js";
import type { ChamberExchange } from "../../reduce/chart.js";
import { partBytes } from "../../reduce/estimates.js";
import type { Frame } from "../../reduce/frames.js";
import { Network } from "../../reduce/network.js";
import { type Part, Partition } from "../../reduce/partition.js";
import type { Flight, Span } from "../../rules/geometry.js";
import { Meter } from "../../solve/meter.js";
import type { ParallelQuestion } from "../question.js";
import type { Gauge, Ground, Orbits, Range } from "./gauge.js";

/** Listing all orbits takes objects for each piece, where one ray needs only columns. Measured. */
const TABLES_TO_LIST_ORBITS = 8;

/** The reduction of one direction, for a question about all its rays, within the budget and the memory limit. */
export class Survey<F extends Flight, S extends Span, V> {
  readonly gauge: Gauge<F, S, V>;
  readonly ground: Ground;
  readonly network: Network<F, S, V>;
  readonly partition: Partition;
  /** The caller's, or the default. */
  readonly horizon: bigint | undefined;
  readonly meter: Meter;
  private readonly question: ParallelQuestion;
  private readonly slots: Int32Array;
  /** What the network and the results hold, and what the latest chamber does. */
  private lastingBytes = 0;
  private chamberBytes = 0;

  constructor(gauge: Gauge<F, S, V>, question: ParallelQuestion, leftOpen: string) {
    this.gauge = gauge;
    this.question = question;
    this.meter = new Meter(question.work, {
      budget: Number.POSITIVE_INFINITY,
      phase: "inducing",
      stepsAReport: 256,
      units: "units of work",
      leftOpen,
    });
    this.keep(gauge.chart.networkBytes());
    this.meter.report("reducing", 0);
    this.network = new Network(gauge.chart, () => this.meter.report("reducing", 0));
    this.partition = new Partition(this.network);
    this.ground = gauge.ground;
    this.horizon = question.horizon ?? gauge.horizon;
    this.slots = new Int32Array(this.network.isLit.length);
  }

  /** Counts some more bytes that last until the answer, or refuses it. */
  keep(bytes: number): void {
    this.lastingBytes += bytes;
    requireMemory(this.lastingBytes + this.chamberBytes, this.question.limits, "following all these rays");
  }

  /** The chamber before it must no longer be held. */
  chamber(part: Part): Chamber<F, S, V> {
    const { blocks, exchange } = partBytes(this.network, part);
    this.chamberBytes = blocks + TABLES_TO_LIST_ORBITS * exchange;
    this.keep(0);
    this.meter.step(part.links.length);
    return new Chamber(this.network, part, this.slots);
  }

  orbitsOf(exchange: ChamberExchange<V>): Orbits<V> {
    return this.gauge.orbitsOf(exchange, (steps, bytes) => this.induced(steps, bytes));
  }

  /** The exchange for single orbits. Its index takes at most half of the memory that is left. */
  open(exchange: ChamberExchange<V>): ReturnType<ChamberExchange<V>["open"]> {
    const room = (this.question.limits.maxMemory - this.lastingBytes - this.chamberBytes) / 2;
    const maxIndexBytes = Math.floor(Math.min(room, 2 ** 30));
    return exchange.open({ bySurface: false, maxIndexBytes, onProgress: (steps) => this.induced(steps, 0) });
  }

  /** The tracks of a frame's trapezoid, which stands at `at` in its sweep. */
  tracksOf(frame: Frame<V>, at: number): Range<V> {
    const { trapezoids } = frame.sweep;
    const lowSide = at + (frame.rising ? 2 : 3);
    return {
      low: this.network.track(frame, trapezoids[lowSide]),
      high: this.network.track(frame, trapezoids[lowSide ^ 1]),
    };
  }

  /** The block that a frame's rays leave after they reach an edge, if it is a mirror to them. */
  blockAfter({ mirrored }: Frame<V>, edge: number): number | undefined {
    const { edgeCount, axes, isLit } = this.network;
    const block = mirrored[axes[edge]] * edgeCount + edge;
    return edge < edgeCount && isLit[block] ? block : undefined;
  }

  /** What a bounce into a block adds to the tracks of a frame. */
  shiftInto(block: number, before: Frame<V>): V {
    const { network } = this;
    const vertex = network.arrangement.ends[2 * (block % network.edgeCount)];
    const { subtract } = network.chart.numbers;
    return subtract(network.track(network.frameOf(block), vertex), network.track(before, vertex));
  }

  /** Where a track of a frame meets an edge. */
  pointOn(frame: Frame<V>, edge: number, track: Real): Point<Real> {
    const { gauge, ground, network } = this;
    const ends = [0, 1].map((end) => network.arrangement.ends[2 * edge + end]);
    const [first, second] = ends.map((vertex) => gauge.real(network.track(frame, vertex)));
    const [from, to] = ends.map((vertex) => ground.point(vertex));
    return plus(from, times(minus(to, from), track.subtract(first).divide(second.subtract(first))));
  }

  /** A simple track in a range that never meets a vertex or a target, and is not the middle of a band. */
  genericTrack(low: Real, high: Real): Real {
    for (let parts = 2; ; parts++) {
      const track = low.add(high.subtract(low).divide(parts));
      if (this.gauge.isGeneric(track)) return track;
    }
  }

  private induced(steps: number, bytes: number): void {
    this.chamberBytes += bytes;
    this.keep(0);
    this.meter.step(steps);
  }
}
