import { LinearInvolution } from "@mirror-maze/iet";
import { add, bitLength, type Int, subtract } from "@mirror-maze/integers";
import { FoldedExchange } from "../../exchange/folded-exchange.js";
import type { RayComponent } from "../component.js";
import type { Subgraph } from "../components.js";
import type { Departure } from "../flow.js";
import { NodeRow } from "../node-row.js";
import type { TrapezoidGraph } from "../trapezoid-graph.js";
import type { Reversal } from "./reversal.js";
import { type Fold, rowsOf } from "./rows.js";

/**
 * A component as a linear involution, in which a link and its reverse share one label. The subgraph's nodes are the top
 * row, and each has its reverse below it, so reversing a ray takes its value x to size - x.
 */
export class FoldedComponent implements RayComponent<Int> {
  readonly graph: TrapezoidGraph<Int>;
  readonly subgraph: Subgraph;
  readonly exchange: FoldedExchange;
  private readonly reversal: Reversal<Int>;
  private readonly top: NodeRow<Int>;
  private readonly size: Int;

  constructor(reversal: Reversal<Int>, fold: Fold) {
    const { graph } = reversal;
    const { subgraph, reverses, slots } = fold;
    const { nodes, links } = subgraph;
    this.graph = graph;
    this.subgraph = subgraph;
    this.reversal = reversal;
    this.top = new NodeRow(graph, nodes, slots);
    this.size = add(this.top.size, this.top.size);
    if (fold.isOwnReverse) for (let slot = 0; slot < nodes.length; slot++) slots[reverses[slot]] = slot;
    const involution = LinearInvolution.fromRows(rowsOf(reversal, fold, bitLength(this.size)));
    this.exchange = new FoldedExchange(involution, links.length, (value) =>
      graph.dropInto(this.top.nodeOf(this.inTop(value))),
    );
  }

  valueAt(node: number, track: Int): Int {
    const { top, reversal } = this;
    if (this.subgraph.nodes[top.slots[node]] === node) return top.valueAt(node, track);
    return subtract(this.size, top.valueAt(reversal.ofNode(node), reversal.ofTrack(node, track)));
  }

  departure(value: Int): Departure<Int> {
    const { top, reversal } = this;
    if (value < top.size) return top.departure(value);
    const node = top.nodeOf(this.inTop(value));
    const track = top.trackAt(node, this.inTop(value));
    return this.graph.departure(reversal.ofNode(node), reversal.ofTrack(node, track));
  }

  /** The value or its reverse, whichever is in the top row. */
  private inTop(value: Int): Int {
    return value < this.top.size ? value : subtract(this.size, value);
  }
}
