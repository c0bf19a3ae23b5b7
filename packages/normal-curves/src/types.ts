/** An exact integer: a `bigint`, or a `number` that is a safe integer. */
export type Integer = bigint | number;

/** A triangle's edges, anticlockwise: `e` for edge e, `~e` for its reverse. */
export type Triangle = readonly [number, number, number];

/** A way across an edge: 1 to its left, into the triangle that lists `e`; -1 to its right. */
export type Direction = 1 | -1;

/** A point where the curve crosses an edge, and a way to travel from it. */
export interface Crossing {
  readonly edge: number;
  /** How many crossings lie between this one and the edge's tail. */
  readonly position: bigint;
  readonly direction: Direction;
}

/** A {@link Crossing} as an argument. */
export interface CrossingLike {
  readonly edge: number;
  readonly position: Integer;
  /** 1 unless given. */
  readonly direction?: Direction;
}

/** The first `steps` crossings met on leaving `from`, itself included. Negative steps go backwards. */
export interface Stretch {
  readonly from: CrossingLike;
  readonly steps: Integer;
}

/** A class of parallel copies of one connected curve or arc. */
export interface Component {
  /** The normal coordinates of one copy. */
  readonly weights: readonly bigint[];
  /** The number of copies. */
  readonly multiplicity: bigint;
  /** The number of crossings on one copy, an arc's two ends included. */
  readonly length: bigint;
  /** An arc runs from boundary to boundary. */
  readonly kind: "closed" | "arc";
  /** Whether it is the core of a Möbius band. */
  readonly oneSided: boolean;
  /** Whether a cut along one copy adds a connected piece to the surface. */
  readonly separating: boolean;
}

/** Where a crossing lies along the curve. */
export interface Place {
  /** An index into `components()`. */
  readonly component: number;
  /** Which of the parallel copies, counted from 0 across them. */
  readonly copy: bigint;
  /** Which crossing of that copy, counted from 0 along it. */
  readonly index: bigint;
  /** The number of crossings on that copy. */
  readonly length: bigint;
  /** Whether the index rises in the crossing's direction. */
  readonly rising: boolean;
}

/** A {@link Place} as an argument. */
export interface PlaceLike {
  readonly component: number;
  /** 0 unless given. */
  readonly copy?: Integer;
  readonly index: Integer;
  /** True unless given. */
  readonly rising?: boolean;
}

/** Options of a `NormalCurve`. */
export interface CurveOptions {
  /**
   * Called now and then during long work, with the units done since the last call. It may throw to
   * cancel the query; the curve stays usable.
   */
  readonly onProgress?: (work: number) => void;
}

/** The stored form of a `Triangulation`. */
export interface TriangulationJSON {
  readonly triangles: readonly (readonly number[])[];
}

/** The stored form of a `Lamination`. */
export interface LaminationJSON {
  readonly version: 1;
  readonly triangles: readonly (readonly number[])[];
  /** In decimal digits. */
  readonly weights: readonly string[];
}

/** The stored form of a `MappingClass`. */
export interface MappingClassJSON {
  readonly version: 1;
  readonly triangles: readonly (readonly number[])[];
  /** Each is the Dehn twist about a curve or the half twist about an arc, given by its weights. */
  readonly generators: readonly (
    | { readonly twist: readonly string[] }
    | { readonly halfTwist: readonly string[] }
  )[];
  /** A product of powers of the generators, which are counted from 0. The last acts first. */
  readonly word: readonly (readonly [generator: number, power: string])[];
}

/** The stored form of a `StandardSurface`. */
export interface StandardSurfaceJSON {
  readonly version: 1;
  readonly genus: number;
  readonly punctures: number;
}
