import { requireMemory } from "../../model/memory.js";
import { Chamber } from "../../reduce/chamber.js";
import type { BounceMap, ChamberExchange } from "../../reduce/chart.js";
import { partBytes } from "../../reduce/estimates.js";
import { Network } from "../../reduce/network.js";
import { type Part, Partition } from "../../reduce/partition.js";
import type { Flight, Span } from "../../rules/geometry.js";
import { Meter } from "../../solve/meter.js";
import type { ParallelQuestion } from "../question.js";
import { Atlas } from "./atlas.js";
import type { Gauge, Orbits } from "./gauge.js";

/** Listing all orbits takes objects for each piece, where one ray needs only columns. Measured. */
const TABLES_TO_LIST_ORBITS = 8;

/** The reduction of one direction, for a question about all its rays, within the budget and the memory limit. */
export class Survey<F extends Flight, S extends Span, V> extends Atlas<F, S, V> {
  readonly partition: Partition;
  /** The caller's, or the default. */
  readonly horizon: bigint | undefined;
  readonly meter: Meter;
  private readonly question: ParallelQuestion;
  private readonly slots: Int32Array;
  /** What the network and the results hold, and what the latest chamber does. */
  private lastingBytes: number;
  private chamberBytes = 0;

  constructor(gauge: Gauge<F, S, V>, question: ParallelQuestion, leftOpen: string) {
    const meter = new Meter(question.work, {
      budget: Number.POSITIVE_INFINITY,
      phase: "inducing",
      stepsAReport: 256,
      units: "units of work",
      leftOpen,
    });
    const bytes = gauge.chart.networkBytes();
    requireMemory(bytes, question.limits, "reducing this maze");
    meter.report("reducing", 0);
    super(gauge, new Network(gauge.chart, () => meter.report("reducing", 0)));
    this.question = question;
    this.meter = meter;
    this.lastingBytes = bytes;
    this.partition = new Partition(this.network);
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
  open(exchange: ChamberExchange<V>): BounceMap<V> {
    const room = (this.question.limits.maxMemory - this.lastingBytes - this.chamberBytes) / 2;
    const maxIndexBytes = Math.floor(Math.min(room, 2 ** 30));
    return exchange.open({ bySurface: false, maxIndexBytes, onProgress: (steps) => this.induced(steps, 0) });
  }

  private induced(steps: number, bytes: number): void {
    this.chamberBytes += bytes;
    this.keep(0);
    this.meter.step(steps);
  }
}
