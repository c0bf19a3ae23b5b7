import { type Int, pooled } from "@mirror-maze/integers";
import type { ComponentPlan } from "../component.js";
import type { Components } from "../components.js";
import type { TrapezoidGraph } from "../trapezoid-graph.js";
import { FoldedComponent } from "./folded-component.js";
import { Reversal } from "./reversal.js";
import { inRounds } from "./rounds.js";
import type { Fold } from "./rows.js";

/** Plans a graph's folded components. Every heading must have its opposite. */
export class Folder {
  private readonly graph: TrapezoidGraph<Int>;
  private readonly connected: Components;
  private readonly reversal: Reversal<Int>;
  private readonly slots: Int32Array;
  private readonly labels: Int32Array;

  constructor(graph: TrapezoidGraph<Int>, connected: Components) {
    this.graph = graph;
    this.connected = connected;
    this.reversal = new Reversal(graph);
    this.slots = pooled(Int32Array, graph.isLit.length);
    this.labels = pooled(Int32Array, graph.from.length);
  }

  /** Of each node or link and its reverse, the subgraph has one. Only a component that is its own reverse holds both. */
  plan(root: number): ComponentPlan<Int> {
    const { graph, connected, reversal } = this;
    const isOwnReverse = connected.componentOf(reversal.ofNode(root)) === root;
    const all = connected.nodesOf(root);
    const nodes = inRounds(isOwnReverse ? this.oneOfEachPair(all) : all, graph.arrangement);
    const reverses = pooled(Int32Array, nodes.length);
    for (let slot = 0; slot < nodes.length; slot++) reverses[slot] = reversal.ofNode(nodes[slot]);
    const sources = isOwnReverse ? this.alongSweeps(nodes, reverses) : nodes;
    const subgraph = { nodes, links: connected.linksFrom(sources) };
    const fold: Fold = { subgraph, reverses, sources, isOwnReverse, slots: this.slots, labels: this.labels };
    return { subgraph, build: () => new FoldedComponent(reversal, fold) };
  }

  /** A node and its reverse differ in their edge if that is glued, and otherwise in their handedness. */
  private oneOfEachPair(nodes: Int32Array): Int32Array {
    const { graph } = this;
    const chosen = pooled(Int32Array, nodes.length / 2);
    for (let i = 0, at = 0; at < chosen.length; i++) {
      const edge = nodes[i] % graph.edgeCount;
      if ((graph.partnerOf(edge) - edge || graph.frameOf(nodes[i]).handedness) > 0) chosen[at++] = nodes[i];
    }
    return chosen;
  }

  /** Those of both rows, slot by slot, whose heading is their sweep's. A link's reverse has the opposite heading. */
  private alongSweeps(top: Int32Array, bottom: Int32Array): Int32Array {
    const chosen = pooled(Int32Array, 2 * top.length);
    let count = 0;
    for (let slot = 0; slot < top.length; slot++) {
      if (!this.graph.frameOf(top[slot]).reversed) chosen[count++] = top[slot];
      if (!this.graph.frameOf(bottom[slot]).reversed) chosen[count++] = bottom[slot];
    }
    return chosen.subarray(0, count);
  }
}
