import { pooled } from "@mirror-maze/integers";
import type { Holding } from "../../work/account.js";
import type { RayState, Span } from "../rules/geometry.js";
import { Component, type ComponentPlan, type RayComponent } from "./component.js";
import { Components } from "./components.js";
import { type SubgraphBytes, subgraphBytes } from "./estimates.js";
import type { Flow } from "./flow.js";
import { TrapezoidGraph } from "./trapezoid-graph.js";

/** A component that is kept for later rays. */
export interface KeptComponent<F extends RayState, S extends Span, V> extends Holding {
  readonly component: RayComponent<F, S, V>;
  readonly estimate: SubgraphBytes;
  /** The bytes that cannot be dropped while it is in use: all but the index. */
  neededBytes: number;
  readonly hasSurface: boolean;
}

/** One flow's graph, and the components that rays have entered so far. It knows nothing of any one ray. */
export class Reducer<F extends RayState, S extends Span, V> implements Holding {
  readonly graph: TrapezoidGraph<F, S, V>;
  readonly connected: Components;
  readonly bytes: number;
  readonly release: () => void;
  /** By twice the root, plus 1 for those that are traced as a surface. */
  readonly components = new Map<number, KeptComponent<F, S, V>>();
  private slots: Int32Array | undefined;
  private readonly folder: { plan(root: number): ComponentPlan<F, S, V> } | undefined;

  constructor(flow: Flow<F, S, V>, onSweep: () => void, release: () => void) {
    this.graph = new TrapezoidGraph(flow, onSweep);
    this.connected = new Components(this.graph);
    this.bytes = flow.graphBytes();
    this.release = release;
    this.folder = flow.folder?.(this.graph, this.connected);
  }

  find(root: number, bySurface: boolean): KeptComponent<F, S, V> | undefined {
    return this.components.get(keyOf(root, bySurface));
  }

  /** Builds a component anew, unless `approve` throws when it hears the estimate. */
  build(
    root: number,
    bySurface: boolean,
    approve: (estimate: SubgraphBytes) => void,
  ): KeptComponent<F, S, V> {
    const key = keyOf(root, bySurface);
    const plan = this.folder && !bySurface ? this.folder.plan(root) : this.planUnfolded(root);
    const estimate = subgraphBytes(this.graph, plan.part);
    approve(estimate);
    const component = plan.build();
    const kept: KeptComponent<F, S, V> = {
      component,
      estimate,
      neededBytes: estimate.nodes + component.exchange.bytesHeld + (bySurface ? estimate.surface : 0),
      hasSurface: bySurface,
      release: () => {
        if (this.components.get(key) === kept) this.components.delete(key);
      },
    };
    this.components.set(key, kept);
    return kept;
  }

  private planUnfolded(root: number): ComponentPlan<F, S, V> {
    const { graph } = this;
    const part = this.connected.component(root);
    this.slots ??= pooled(Int32Array, graph.isLit.length);
    const { slots } = this;
    return { part, build: () => new Component(graph, part, slots) };
  }
}

function keyOf(root: number, bySurface: boolean): number {
  return 2 * root + (bySurface ? 1 : 0);
}
