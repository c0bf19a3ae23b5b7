import { A_PIECE, BYTES, integerBytes } from "../../work/costs.js";
import type { Subgraph } from "./components.js";
import type { TrapezoidGraph } from "./trapezoid-graph.js";

/** An arrangement and its graph, where each offset takes `offsetBytes`. */
export function graphBytes(vertices: number, edges: number, frames: number, offsetBytes: number): number {
  return (frames / 2) * (vertices * (BYTES.sweptVertex + offsetBytes) + edges * BYTES.sweptEdge);
}
const SAMPLES = 64;

/** About how many bytes a subgraph takes: its nodes' values, its exchange, and following a ray by each route. */
export interface SubgraphBytes {
  readonly nodes: number;
  readonly exchange: number;
  readonly log: number;
  readonly surface: number;
}

export function subgraphBytes<V>(graph: TrapezoidGraph<V>, subgraph: Subgraph): SubgraphBytes {
  const pieces = subgraph.links.length;
  const bits = pieceBits(graph, subgraph);
  const aNumber = integerBytes(bits + Math.log2(pieces + 1));
  return {
    nodes: subgraph.nodes.length * (4 + 2 * aNumber) + 4 * pieces,
    exchange: pieces * (A_PIECE.numbers * aNumber + 4 * A_PIECE.indices),
    log: pieces * Math.min(bits, graph.flow.numbers.mostInducedBits) * BYTES.inductionStep,
    surface: pieces * (bits + 6) * A_PIECE.streetSteps * (100 + bits / 4),
  };
}

/** The mean bits of a sample of the links' widths. */
function pieceBits<V>(graph: TrapezoidGraph<V>, { links }: Subgraph): number {
  const { numbers } = graph.flow;
  const stride = Math.ceil(links.length / SAMPLES);
  let bits = 0;
  for (let i = 0; i < links.length; i += stride) {
    const width = graph.widthOf(graph.frameOf(graph.from[links[i]]), links[i]);
    bits += numbers.bitsOf(width) / Math.ceil(links.length / stride);
  }
  return bits;
}
