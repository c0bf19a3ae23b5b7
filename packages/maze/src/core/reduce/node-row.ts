import { firstWhere } from "@mirror-maze/integers";
import type { List } from "../exchange/exchange.js";
import type { Departure } from "./flow.js";
import type { TrapezoidGraph } from "./trapezoid-graph.js";

/** Nodes laid end to end from 0. Within one, a value is the ray's track plus a constant. */
export class NodeRow<V> {
  readonly graph: TrapezoidGraph<V>;
  /** For each node of the graph, its slot: its position in its row. */
  readonly slots: Int32Array;
  /** By slot: value minus track, for rays leaving the node. */
  readonly leaving: List<V>;
  private readonly nodes: Int32Array;
  /** By slot: where each node's values may begin, and last the size. */
  private readonly bases: List<V>;

  /** `slots` has room for every node of the graph; rows of different nodes can share it. */
  constructor(graph: TrapezoidGraph<V>, nodes: Int32Array, slots: Int32Array) {
    const { flow } = graph;
    const { numbers } = flow;
    const { ends } = graph.arrangement;
    const bases = new Array<V>(nodes.length + 1);
    const leaving = new Array<V>(nodes.length);
    bases[0] = numbers.zero;
    for (let slot = 0; slot < nodes.length; slot++) {
      const edge = nodes[slot] % graph.edgeCount;
      const frame = graph.frameOf(nodes[slot]);
      const lowEnd = graph.rises(frame, edge) ? 2 * edge : 2 * edge + 1;
      slots[nodes[slot]] = slot;
      leaving[slot] = flow.align(graph.minusTrack(bases[slot], frame, ends[lowEnd]));
      bases[slot + 1] = graph.plusTrack(leaving[slot], frame, ends[lowEnd ^ 1]);
    }
    this.graph = graph;
    this.nodes = nodes;
    this.slots = slots;
    this.bases = bases;
    this.leaving = leaving;
  }

  get size(): V {
    return this.bases[this.nodes.length];
  }

  /** The value of the rays on a track of a node. */
  valueAt(node: number, track: V): V {
    return this.graph.flow.numbers.add(this.leaving[this.slots[node]], track);
  }

  nodeOf(value: V): number {
    const { numbers } = this.graph.flow;
    const { nodes } = this;
    return nodes[firstWhere(1, nodes.length, (slot) => numbers.isLess(value, this.bases[slot])) - 1];
  }

  trackAt(node: number, value: V): V {
    return this.graph.flow.numbers.subtract(value, this.leaving[this.slots[node]]);
  }

  departure(value: V): Departure<V> {
    const node = this.nodeOf(value);
    return this.graph.departure(node, this.trackAt(node, value));
  }
}
