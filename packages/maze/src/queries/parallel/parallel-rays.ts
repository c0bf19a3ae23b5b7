import type { BounceMap, Exchange, Orbits, WholeExchange } from "../../core/exchange/exchange.js";
import { Component } from "../../core/reduce/component.js";
import { roomForIndex } from "../../core/reduce/component-query.js";
import { Components, type Subgraph } from "../../core/reduce/components.js";
import { subgraphBytes } from "../../core/reduce/estimates.js";
import type { Flow } from "../../core/reduce/flow.js";
import { TrapezoidGraph } from "../../core/reduce/trapezoid-graph.js";
import { RATIONAL_ANGLES_HORIZON } from "../../core/trace/horizon.js";
import type { MazeRay } from "../../core/trace/ray.js";
import type { AnyMaze } from "../../geometry/any-maze.js";
import { A_PIECE } from "../../work/costs.js";
import { MemoryClaim } from "../../work/memory.js";
import { Meter } from "../../work/meter.js";
import type { Options } from "../options.js";
import { FlowMap } from "./flow-map.js";

/** All the rays of one direction and its mirror images, for one query, within its budget and the memory limit. */
export class ParallelRays<V = unknown> extends FlowMap<V> {
  readonly connected: Components;
  /** The caller's, or the default; undefined where every fate is decided. */
  readonly horizon: bigint | undefined;
  /** Whether the maze repeats, so that some links end on a seam and count no bounce. */
  readonly hasSeams: boolean;
  readonly meter: Meter;
  readonly claim: MemoryClaim;
  private readonly slots: Int32Array;
  /** What the latest component holds. */
  private componentBytes = 0;

  /** The ray gives the direction. Targets are vertices only `withTargets`. The query has `spent` some work already. */
  constructor(
    maze: AnyMaze,
    ray: MazeRay,
    withTargets: boolean,
    options: Options,
    leftOpen: string,
    spent = 0,
  ) {
    const meter = new Meter(options.work, {
      budget: Number.POSITIVE_INFINITY,
      phase: "inducing",
      stepsAReport: 256,
      units: "units of work",
      leftOpen,
    });
    const claim = new MemoryClaim(maze.cache.account, "following all these rays");
    // A graph that a ray has left may begin with another image of the direction, so this builds its own.
    const flow = ray.flow(withTargets) as Flow<V>;
    claim.keep(flow.graphBytes());
    meter.report("reducing", spent);
    super(new TrapezoidGraph(flow, () => meter.report("reducing", 0)));
    this.hasSeams = ray.geometry.subdivision.repeats;
    this.meter = meter;
    this.claim = claim;
    this.connected = new Components(this.graph);
    this.horizon = options.horizon ?? (this.flow.isExact ? undefined : RATIONAL_ANGLES_HORIZON);
    this.slots = new Int32Array(this.graph.isLit.length);
  }

  /** The bounces of a step into a node. */
  bouncesInto(node: number): bigint {
    return this.graph.spanOf(node).glue?.isSeam ? 0n : 1n;
  }

  /** The component before it must no longer be held. See `Component` for `weightInto`. */
  component(subgraph: Subgraph, weightInto?: (node: number) => V): Component<V> {
    const { nodes, exchange } = subgraphBytes(this.graph, subgraph);
    this.grow(nodes + A_PIECE.listing * exchange - this.componentBytes);
    this.meter.step(subgraph.links.length);
    return new Component(this.graph, subgraph, this.slots, weightInto);
  }

  orbitsOf(exchange: WholeExchange<V>): Orbits<V> {
    return exchange.orbits((steps, bytes) => {
      this.grow(bytes);
      this.meter.step(steps);
    });
  }

  /** The exchange, for questions about single orbits. */
  open(exchange: Exchange<V>): BounceMap<V> {
    const onProgress = (steps: number): void => this.meter.step(steps);
    return exchange.open({ bySurface: false, maxIndexBytes: roomForIndex(this.claim), onProgress });
  }

  private grow(bytes: number): void {
    this.claim.keep(bytes);
    this.componentBytes += bytes;
  }
}
