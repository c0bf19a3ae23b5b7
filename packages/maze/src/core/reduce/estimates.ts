import type { RayState, Span } from "../rules/geometry.js";
import type { Subgraph } from "./components.js";
import type { TrapezoidGraph } from "./trapezoid-graph.js";

/** Beyond a double, each number is a heap object with a header. */
export function numberBytes(bits: number): number {
  return bits <= 53 ? 8 : 32 + bits / 8;
}

/** An arrangement and its graph, where each offset takes `offsetBytes`. */
export function graphBytes(vertices: number, edges: number, frames: number, offsetBytes: number): number {
  return (frames / 2) * (vertices * (56 + offsetBytes) + edges * 80);
}

/** The induction's log takes this much for each step. */
export const BYTES_A_STEP = 8;

// Measured on random mazes.
const NUMBERS_A_PIECE = 12;
const INDICES_A_PIECE = 24;
const STEPS_A_PIECE_AND_BIT = 1;
const STREET_STEPS_A_PIECE_AND_BIT = 9;
const SAMPLES = 64;

/** About how many bytes a part takes: its nodes' values, its exchange, and following a ray by each route. */
export interface SubgraphBytes {
  readonly nodes: number;
  readonly exchange: number;
  readonly log: number;
  readonly surface: number;
}

export function subgraphBytes<F extends RayState, S extends Span, V>(
  graph: TrapezoidGraph<F, S, V>,
  part: Subgraph,
): SubgraphBytes {
  const pieces = part.links.length;
  const bits = pieceBits(graph, part);
  const aNumber = numberBytes(bits + Math.log2(pieces + 1));
  return {
    nodes: part.nodes.length * (4 + 2 * aNumber) + 4 * pieces,
    exchange: pieces * (NUMBERS_A_PIECE * aNumber + 4 * INDICES_A_PIECE),
    log: pieces * bits * STEPS_A_PIECE_AND_BIT * BYTES_A_STEP,
    surface: pieces * (bits + 6) * STREET_STEPS_A_PIECE_AND_BIT * (100 + bits / 4),
  };
}

/** The mean bits of a sample of the links' widths. */
function pieceBits<F extends RayState, S extends Span, V>(
  graph: TrapezoidGraph<F, S, V>,
  { links }: Subgraph,
): number {
  const { numbers } = graph.flow;
  const stride = Math.ceil(links.length / SAMPLES);
  let bits = 0;
  for (let i = 0; i < links.length; i += stride) {
    const width = graph.widthOf(graph.frameOf(graph.from[links[i]]), links[i]);
    bits += numbers.bitsOf(width) / Math.ceil(links.length / stride);
  }
  return bits;
}
