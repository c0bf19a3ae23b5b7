/** A bigint, or a number that is a safe integer. Any other number is refused, never rounded. */
export type Integer = bigint | number;

/** The integers from `start` up to, but not including, `start + length`. */
export interface Interval {
  readonly start: bigint;
  readonly length: bigint;
}

/** An interval as a caller writes it. */
export interface IntervalInput {
  readonly start: Integer;
  readonly length: Integer;
}

/** An interval that moves as one, so that `start + i` lands on `target + i`. */
export interface Piece extends Interval {
  readonly target: bigint;
  /** What one step from this piece adds to a sum of weights. */
  readonly weight: bigint;
  /** Present if it is reversed, so that `start + i` lands on `target + length - 1 - i`. */
  readonly flipped?: boolean;
}

/** A piece as a caller writes it. */
export interface PieceInput {
  readonly start: Integer;
  readonly length: Integer;
  readonly target: Integer;
  /** Any integer; 0 by default. */
  readonly weight?: Integer;
  /** Whether it is reversed; false by default. */
  readonly flipped?: boolean | undefined;
}

/** Pieces as one list for each field. Typed arrays will do. */
export interface PieceColumns {
  readonly starts: ArrayLike<Integer>;
  readonly lengths: ArrayLike<Integer>;
  readonly targets: ArrayLike<Integer>;
  /** All 0 by default. */
  readonly weights?: ArrayLike<Integer>;
  /** The indices of the pieces that are reversed. */
  readonly flipped?: ArrayLike<Integer> | undefined;
}

/** A linear involution as a caller writes it. Typed arrays will do. */
export interface InvolutionRows {
  /**
   * Labels, from left to right. One that occurs twice in the two rows is a pair of intervals, and one that occurs
   * once a gap.
   */
  readonly top: ArrayLike<number>;
  readonly bottom: ArrayLike<number>;
  /** By label. The two rows must come to the same length. */
  readonly lengths: ArrayLike<Integer>;
  /** By label: what a step from either of its intervals adds to a sum. All 0 by default. */
  readonly weights?: ArrayLike<Integer> | undefined;
}

/** All the cycles of one length. */
export interface CycleClass {
  readonly length: bigint;
  readonly count: bigint;
}

/** Cycles side by side: one through each value from `start` up to, but not including, `start + width`. */
export interface Band {
  readonly start: bigint;
  readonly width: bigint;
  /** The steps of each cycle. */
  readonly length: bigint;
  /** The sum of the pieces' weights round each cycle. */
  readonly weight: bigint;
}

/** Paths side by side: for each i below `count`, `start + i` reaches `end + i` after `steps` steps. */
export interface PathBundle {
  readonly start: bigint;
  readonly end: bigint;
  readonly count: bigint;
  readonly steps: bigint;
  /** Present if they arrive reversed, so that `start + i` reaches `end + count - 1 - i`. */
  readonly flipped?: boolean;
}

/** Paths side by side, with the sum of the pieces' weights along each. */
export interface WeightedPathBundle extends PathBundle {
  readonly weight: bigint;
}

/** Where following a value leads. */
export interface Orbit {
  /** Whether it leaves the domain or comes back. */
  readonly kind: "exit" | "cycle";
  /** The first value outside the domain, or on a cycle the starting value. */
  readonly value: bigint;
  /** The steps to the exit, or the least period. */
  readonly steps: bigint;
  /** The sum of the pieces' weights over those steps. */
  readonly weight: bigint;
}

/** A number of steps from a value. */
export interface Stretch {
  readonly from: Integer;
  readonly steps: Integer;
}

/** Options for an exchange. Exchanges derived from it inherit them. */
export interface ExchangeOptions {
  /**
   * Called now and then during a query, with the induction's new steps since the last call, if any. It may query
   * the exchange, or throw to cancel; the next query takes up the induction where it stopped.
   */
  readonly onProgress?: ((steps: number) => void) | undefined;
  /** The most memory that the index may hold after a query; 1 GiB by default. No answer depends on it. */
  readonly maxIndexBytes?: number | undefined;
}

/** Options for an exchange that is given by its permutation. */
export interface PermutationOptions extends ExchangeOptions {
  /** The indices of the intervals that are reversed. */
  readonly flipped?: ArrayLike<Integer> | undefined;
}

/** The stored form of an exchange. Integers are decimal strings; a weight of 0 is left out. */
export interface ExchangeJSON<Version extends 1 | 2 = 1> {
  /** 2 if a piece is flipped. */
  readonly version: Version;
  readonly size: string;
  readonly pieces: readonly {
    readonly start: string;
    readonly length: string;
    readonly target: string;
    readonly weight?: string;
    readonly flipped?: boolean;
  }[];
}
