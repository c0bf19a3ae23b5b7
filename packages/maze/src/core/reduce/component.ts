import type { Exchange, OpenPieces, WholeExchange } from "../exchange/exchange.js";
import type { Subgraph } from "./components.js";
import type { Departure } from "./flow.js";
import { NodeRow } from "./node-row.js";
import type { TrapezoidGraph } from "./trapezoid-graph.js";

/** What a single ray needs of its component. The exchange counts visits by the subgraph's links. */
export interface RayComponent<V> {
  readonly graph: TrapezoidGraph<V>;
  readonly subgraph: Subgraph;
  readonly exchange: Exchange<V>;
  valueAt(node: number, track: V): V;
  departure(value: V): Departure<V>;
}

/** A component that is yet to be built, so that its cost can be weighed first. */
export interface ComponentPlan<V> {
  readonly subgraph: Subgraph;
  build(): RayComponent<V>;
}

/**
 * Subgraph of a graph as a partial interval exchange (the paper's Lemma 6). Each link is a piece, which weighs its
 * bounce's drop.
 */
export class Component<V> extends NodeRow<V> implements RayComponent<V> {
  readonly subgraph: Subgraph;
  readonly exchange: WholeExchange<V>;

  /** `weightInto` gives a link another weight, by the node that it reaches. */
  constructor(
    graph: TrapezoidGraph<V>,
    subgraph: Subgraph,
    slots: Int32Array,
    weightInto = (node: number): V => graph.dropInto(node),
  ) {
    super(graph, subgraph.nodes, slots);
    this.subgraph = subgraph;
    this.exchange = graph.flow.numbers.exchangeOf(this.size, this.pieces(weightInto));
  }

  private pieces(weightInto: (node: number) => V): OpenPieces<V> {
    const { graph, slots, leaving } = this;
    const { from, to } = graph;
    const { numbers } = graph.flow;
    const { nodes, links } = this.subgraph;
    // By slot: value minus track, and the drop, of the rays that bounce into the node.
    const arriving = new Array<V>(nodes.length);
    const drops = new Array<V>(nodes.length);
    for (let slot = 0; slot < nodes.length; slot++) {
      const isEntered = graph.isEntered(nodes[slot]);
      arriving[slot] = isEntered ? numbers.add(leaving[slot], graph.shiftInto(nodes[slot])) : numbers.zero;
      drops[slot] = isEntered ? weightInto(nodes[slot]) : numbers.zero;
    }
    const size = [this.size];
    const starts = numbers.listFor(links.length, size);
    const lengths = numbers.listFor(links.length, size);
    const targets = numbers.listFor(links.length, size);
    const weights = numbers.listFor(links.length, drops);
    for (let piece = 0; piece < links.length; piece++) {
      const link = links[piece];
      const frame = graph.frameOf(from[link]);
      const low = frame.sweep.trapezoids[graph.trapezoid[link] + (frame.rising ? 2 : 3)];
      starts[piece] = graph.plusTrack(leaving[slots[from[link]]], frame, low);
      lengths[piece] = graph.widthOf(frame, link);
      targets[piece] = graph.plusTrack(arriving[slots[to[link]]], frame, low);
      weights[piece] = drops[slots[to[link]]];
    }
    return { starts, lengths, targets, weights };
  }
}
