import { Component } from "../../core/reduce/component.js";
import { Components, type Subgraph } from "../../core/reduce/components.js";
import { subgraphBytes } from "../../core/reduce/estimates.js";
import type { BounceMap, ComponentExchange } from "../../core/reduce/flow.js";
import { TrapezoidGraph } from "../../core/reduce/trapezoid-graph.js";
import type { RayState, Span } from "../../core/rules/geometry.js";
import { requireMemory } from "../../work/memory.js";
import { Meter } from "../../work/meter.js";
import { Atlas } from "./atlas.js";
import type { Gauge, Orbits } from "./gauge.js";
import type { ParallelQuestion } from "./question.js";

/** Listing all orbits takes objects for each piece, where one ray needs only columns. Measured. */
const TABLES_TO_LIST_ORBITS = 8;

/** The reduction of one direction, for a question about all its rays, within the budget and the memory limit. */
export class Survey<F extends RayState, S extends Span, V> extends Atlas<F, S, V> {
  readonly connected: Components;
  /** The caller's, or the default. */
  readonly horizon: bigint | undefined;
  readonly meter: Meter;
  private readonly question: ParallelQuestion;
  private readonly slots: Int32Array;
  /** What the graph and the results hold, and what the latest component does. */
  private lastingBytes: number;
  private componentBytes = 0;

  constructor(gauge: Gauge<F, S, V>, question: ParallelQuestion, leftOpen: string) {
    const meter = new Meter(question.work, {
      budget: Number.POSITIVE_INFINITY,
      phase: "inducing",
      stepsAReport: 256,
      units: "units of work",
      leftOpen,
    });
    const bytes = gauge.flow.graphBytes();
    requireMemory(bytes, question.limits, "reducing this maze");
    meter.report("reducing", 0);
    super(gauge, new TrapezoidGraph(gauge.flow, () => meter.report("reducing", 0)));
    this.question = question;
    this.meter = meter;
    this.lastingBytes = bytes;
    this.connected = new Components(this.graph);
    this.horizon = question.horizon ?? gauge.horizon;
    this.slots = new Int32Array(this.graph.isLit.length);
  }

  /** Counts some more bytes that last until the answer, or refuses it. */
  keep(bytes: number): void {
    this.lastingBytes += bytes;
    requireMemory(this.lastingBytes + this.componentBytes, this.question.limits, "following all these rays");
  }

  /** The component before it must no longer be held. */
  component(part: Subgraph): Component<F, S, V> {
    const { nodes, exchange } = subgraphBytes(this.graph, part);
    this.componentBytes = nodes + TABLES_TO_LIST_ORBITS * exchange;
    this.keep(0);
    this.meter.step(part.links.length);
    return new Component(this.graph, part, this.slots);
  }

  orbitsOf(exchange: ComponentExchange<V>): Orbits<V> {
    return this.gauge.orbitsOf(exchange, (steps, bytes) => this.induced(steps, bytes));
  }

  /** The exchange for single orbits. Its index takes at most half of the memory that is left. */
  open(exchange: ComponentExchange<V>): BounceMap<V> {
    const room = (this.question.limits.maxMemory - this.lastingBytes - this.componentBytes) / 2;
    const maxIndexBytes = Math.floor(Math.min(room, 2 ** 30));
    return exchange.open({ bySurface: false, maxIndexBytes, onProgress: (steps) => this.induced(steps, 0) });
  }

  private induced(steps: number, bytes: number): void {
    this.componentBytes += bytes;
    this.keep(0);
    this.meter.step(steps);
  }
}
