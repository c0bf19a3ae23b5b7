import { ExchangeError } from "../errors.js";

/** Labels from left to right, before and after the exchange. */
type Labels = ArrayLike<number>;

/**
 * The irreducible blocks of a permutation, from left to right. Each lists its intervals as they lie
 * afterwards, numbered from 0 as they lay before.
 */
export function irreducibleBlocks(top: Labels, bottom: Labels): number[][] {
  const ranks: number[] = [];
  for (let k = 0; k < top.length; k++) ranks[top[k]] = k;
  const blocks: number[][] = [];
  for (let k = 0, first = 0, reach = -1; k < bottom.length; k++) {
    if (reach < k) {
      first = k;
      blocks.push([]);
    }
    reach = Math.max(reach, ranks[bottom[k]]);
    blocks[blocks.length - 1].push(ranks[bottom[k]] - first);
  }
  return blocks;
}

/**
 * The orders of the zeros of one block's suspension. Cut j is the left end of interval j of the top row. Going round
 * a zero leads from one of its cuts to the next (Veech's permutation), and every cut but the two outer ones adds a
 * full turn to its angle.
 */
function zeroOrders(block: readonly number[]): number[] {
  const count = block.length;
  const next = [block[0]];
  for (let k = 0; k < count; k++) next[block[k] + 1] = block[k + 1] ?? count;
  const orders: number[] = [];
  for (let first = 1; first < count; first++) {
    let turns = 0;
    for (let cut = first; next[cut] >= 0; ) {
      if (cut % count !== 0) turns++;
      const following = next[cut];
      next[cut] = -1;
      cut = following;
    }
    if (turns > 0) orders.push(turns - 1);
  }
  return orders;
}

/**
 * The genus and the falling orders of the zeros, taken over all blocks. An interval that stays in place adds
 * to neither.
 */
export function suspension(
  top: Labels,
  bottom: Labels,
  hasFlips: boolean,
): { genus: number; stratum: number[] } {
  if (hasFlips)
    throw new ExchangeError("bad-permutation", "an exchange with flips has no translation surface");
  const blocks = irreducibleBlocks(top, bottom).filter((block) => block.length > 1);
  const stratum = blocks.flatMap(zeroOrders).sort((a, b) => b - a);
  // On each surface the orders sum to 2g - 2.
  return { genus: stratum.reduce((sum, order) => sum + order / 2, blocks.length), stratum };
}
