import { type Int, pooled } from "@mirror-maze/integers";
import type { CacheEntry } from "../../work/memory.js";
import { Component, type ComponentPlan, type RayComponent } from "./component.js";
import { Components } from "./components.js";
import { type SubgraphBytes, subgraphBytes } from "./estimates.js";
import type { Flow } from "./flow.js";
import { Folder } from "./fold/folder.js";
import { TrapezoidGraph } from "./trapezoid-graph.js";

/** How a component's exchange is built: folded where the flow allows, never folded, or to be traced as a surface. */
export type ComponentForm = "folded" | "unfolded" | "surface";

/** A component that is kept for later rays. */
export class KeptComponent<V> implements CacheEntry {
  readonly component: RayComponent<V>;
  readonly estimate: SubgraphBytes;
  readonly release: () => void;
  /** The bytes that cannot be dropped while it is in use: all but the index. */
  neededBytes: number;
  private readonly hasSurface: boolean;

  constructor(component: RayComponent<V>, estimate: SubgraphBytes, hasSurface: boolean, release: () => void) {
    this.component = component;
    this.estimate = estimate;
    this.hasSurface = hasSurface;
    this.release = release;
    this.neededBytes = this.bytes;
  }

  get bytes(): number {
    const { estimate, component, hasSurface } = this;
    return estimate.nodes + component.exchange.bytesHeld + (hasSurface ? estimate.surface : 0);
  }

  dropIndex(): void {
    this.component.exchange.dropIndex();
  }
}

/** One flow's trapezoid graph, and the components that rays have entered so far. It knows nothing of any one ray. */
export class Reducer<V = unknown> implements CacheEntry {
  readonly graph: TrapezoidGraph<V>;
  readonly connected: Components;
  readonly bytes: number;
  readonly release: () => void;
  /** By root and form. */
  private readonly kept = new Map<number, KeptComponent<V>>();
  private slots: Int32Array | undefined;
  private folder: Folder | undefined;

  constructor(flow: Flow<V>, onSweep: () => void, release: () => void) {
    this.graph = new TrapezoidGraph(flow, onSweep);
    this.connected = new Components(this.graph);
    this.bytes = flow.graphBytes();
    this.release = release;
  }

  get hasExchange(): boolean {
    return this.kept.size > 0;
  }

  find(root: number, form: ComponentForm): KeptComponent<V> | undefined {
    return this.kept.get(keyOf(root, form));
  }

  /** Builds a component anew, unless `approve` throws when it hears the estimate. */
  build(root: number, form: ComponentForm, approve: (estimate: SubgraphBytes) => void): KeptComponent<V> {
    const key = keyOf(root, form);
    const plan =
      this.graph.flow.canFold && form === "folded" ? this.planFolded(root) : this.planUnfolded(root);
    const estimate = subgraphBytes(this.graph, plan.subgraph);
    approve(estimate);
    const kept: KeptComponent<V> = new KeptComponent(plan.build(), estimate, form === "surface", () => {
      if (this.kept.get(key) === kept) this.kept.delete(key);
    });
    this.kept.set(key, kept);
    return kept;
  }

  private planFolded(root: number): ComponentPlan<V> {
    // Only a flow of integers can be folded.
    this.folder ??= new Folder(this.graph as TrapezoidGraph<unknown> as TrapezoidGraph<Int>, this.connected);
    return this.folder.plan(root) as ComponentPlan<unknown> as ComponentPlan<V>;
  }

  private planUnfolded(root: number): ComponentPlan<V> {
    const { graph } = this;
    const subgraph = this.connected.subgraph(root);
    this.slots ??= pooled(Int32Array, graph.isLit.length);
    const { slots } = this;
    return { subgraph, build: () => new Component(graph, subgraph, slots) };
  }
}

function keyOf(root: number, form: ComponentForm): number {
  return 3 * root + (form === "folded" ? 0 : form === "unfolded" ? 1 : 2);
}
