import type { CornerRule, LatticeName, PointInput, RayInput, Side } from "../../model/maze.js";
import type { DirectionInput, NumberInput, VectorInput } from "../../numbers/inputs.js";

interface PolygonSides {
  readonly inside?: Side;
  readonly outside?: Side;
}

/** A maze in the shape of its file, with numbers written as `Input`. A {@link Maze} is one too. */
export interface MazeShape<Input = NumberInput> {
  readonly $schema?: string;
  readonly version?: number;
  readonly name?: string;
  readonly description?: string;
  readonly segments?: readonly {
    readonly from: VectorInput<Input>;
    readonly to: VectorInput<Input>;
    readonly left?: Side;
    readonly right?: Side;
  }[];
  readonly polygons?: readonly (PolygonSides &
    (
      | { readonly points: readonly VectorInput<Input>[] }
      | {
          /** Its first edge. The rest follow anticlockwise. */
          readonly regular: {
            readonly sides: number;
            readonly from: VectorInput<Input>;
            readonly to: VectorInput<Input>;
          };
        }
      | {
          /** A triangle with angles in this ratio, anticlockwise from the start of its first edge. */
          readonly angles: readonly NumberInput[];
          /** Its first edge, by default from (0, 0) to (1, 0). */
          readonly from?: VectorInput<Input>;
          readonly to?: VectorInput<Input>;
        }
    ))[];
  /** With no direction, it is a lamp. */
  readonly ray?: {
    readonly start: VectorInput<Input>;
    readonly direction?: DirectionInput<Input>;
    readonly meetsStart?: boolean;
  };
  readonly beam?: {
    readonly from: VectorInput<Input>;
    readonly to: VectorInput<Input>;
    readonly direction: DirectionInput<Input>;
  };
  readonly lamp?: {
    readonly start: VectorInput<Input>;
    readonly range?: { readonly facing: DirectionInput<Input>; readonly degrees: NumberInput };
  };
  readonly targets?: readonly VectorInput<Input>[];
  /** Pairs of segments by their numbers; those of polygons follow the loose ones. */
  readonly glue?: readonly (readonly number[])[];
  readonly repeat?: readonly VectorInput<Input>[];
  readonly corners?: CornerRule;
  readonly lattice?: LatticeName;
  readonly yDown?: boolean;
}

/** A {@link MazeShape} whose polygons list their points, and whose ray has a vector. */
export interface MazeInput extends MazeShape {
  readonly polygons?: readonly (PolygonSides & { readonly points: readonly PointInput[] })[];
  readonly ray?: RayInput;
}
