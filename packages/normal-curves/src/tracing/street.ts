/*
 * A street is a band of parallel strands, its lanes, that cross the same sequence of edges.
 *
 *                  side 1
 *          +---------------------+
 *          | . . . . . . . . . . |    ^
 *   end 0  | . . . . . . . . . . |    | lane     end 1
 *          +---------------------+
 *                  side 0   --> index
 *
 * Each dot is a crossing. Tracing narrows a street from its sides and lengthens it at its ends, but a
 * crossing keeps its lane and index for as long as it stays, so either may be negative.
 *
 * Street e begins as edge e, with its one crossing at index 0. The edge's left is end 1, and its tail
 * side 0. Later streets begin with no crossing.
 */

/** A street's number. */
export type Street = number;

/** One of a street's two ends, or one of its two sides. */
export type Bit = 0 | 1;

/** One side of one end of a street, as 4 x street + 2 x end + side. */
export type Curb = number;

/** The crossings of one lane from just before index 0 to one end, as they were at some moment. */
export type StreetArm = number;

/** A strip ends on the boundary. The others have had their ends joined, without and with a twist. */
export type StreetShape = "strip" | "annulus" | "moebius";

export const curbAt = (street: Street, end: Bit, side: Bit): Curb => 4 * street + 2 * end + side;
export const streetOf = (curb: Curb): Street => curb >> 2;
export const endOf = (curb: Curb): Bit => ((curb >> 1) & 1) as Bit;
export const sideOf = (curb: Curb): Bit => (curb & 1) as Bit;

/** The same end's other side. */
export const opposite = (curb: Curb): Curb => curb ^ 1;
/** The same side's other end. */
export const along = (curb: Curb): Curb => curb ^ 2;

/** Where a curb's end comes in a list of all streets' ends: 2 x street + end. */
export const endNumber = (curb: Curb): number => curb >> 1;
/** Where its side comes in a list of all streets' sides: 2 x street + side. */
export const sideNumber = (curb: Curb): number => 2 * streetOf(curb) + sideOf(curb);

/** The other end or side. */
export function other(bit: Bit): Bit {
  return bit === 0 ? 1 : 0;
}

/** A lane as counted inwards from a side, or back again: from side 1 the lanes 0, 1, 2 are -1, -2, -3. */
export function inwardFrom(side: Bit, lane: bigint): bigint {
  return side === 0 ? lane : ~lane;
}

/** An index as counted outwards to an end, or back again. */
export function outwardTo(end: Bit, index: bigint): bigint {
  return end === 1 ? index : ~index;
}
