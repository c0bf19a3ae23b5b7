import type { Flight, Span } from "../rules/geometry.js";
import type { Network } from "./network.js";
import type { Part } from "./partition.js";

/** Beyond a double, each number is a heap object with a header. */
export function numberBytes(bits: number): number {
  return bits <= 53 ? 8 : 32 + bits / 8;
}

/** An arrangement and its network, where each offset takes `offsetBytes`. */
export function networkBytes(vertices: number, edges: number, frames: number, offsetBytes: number): number {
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

/** About how many bytes a part takes: its blocks' values, its exchange, and following a ray by each route. */
export interface PartBytes {
  readonly blocks: number;
  readonly exchange: number;
  readonly log: number;
  readonly surface: number;
}

export function partBytes<F extends Flight, S extends Span, V>(
  network: Network<F, S, V>,
  part: Part,
): PartBytes {
  const pieces = part.links.length;
  const bits = pieceBits(network, part);
  const aNumber = numberBytes(bits + Math.log2(pieces + 1));
  return {
    blocks: part.blocks.length * (4 + 2 * aNumber) + 4 * pieces,
    exchange: pieces * (NUMBERS_A_PIECE * aNumber + 4 * INDICES_A_PIECE),
    log: pieces * bits * STEPS_A_PIECE_AND_BIT * BYTES_A_STEP,
    surface: pieces * (bits + 6) * STREET_STEPS_A_PIECE_AND_BIT * (100 + bits / 4),
  };
}

/** The mean bits of a sample of the links' widths. */
function pieceBits<F extends Flight, S extends Span, V>(network: Network<F, S, V>, { links }: Part): number {
  const { numbers } = network.chart;
  const stride = Math.ceil(links.length / SAMPLES);
  let bits = 0;
  for (let i = 0; i < links.length; i += stride) {
    const width = network.widthOf(network.frameOf(network.from[links[i]]), links[i]);
    bits += numbers.bitsOf(width) / Math.ceil(links.length / stride);
  }
  return bits;
}
