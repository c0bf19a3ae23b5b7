import type { Segment } from "@mirror-maze/maze";
import type { Exact } from "@mirror-maze/maze/real";
import { compare, minus } from "../numbers/exact.js";
import { dot, type Lattice } from "../view/lattices.js";
import type { Draft, Parts } from "./edits.js";

type Glue = NonNullable<Draft["glue"]>;

/** The segment that another is glued to, if any. */
export function partnerOf({ glue }: Pick<Parts, "glue">, index: number): number | undefined {
  return glue?.find((pair) => pair.includes(index))?.find((other) => other !== index);
}

/** Whether two segments can be glued: they have one length, and it is not 0. */
export function areEquallyLong(one: Segment<Exact>, other: Segment<Exact>, lattice: Lattice): boolean {
  const [first, second] = [one, other].map(({ from, to }) => dot(minus(to, from), minus(to, from), lattice));
  return first.sign() > 0 && compare(first, second) === 0;
}

/** Glues two segments to each other, and to nothing else. A glued segment has no wall. */
export function withGlued(maze: Draft, pair: readonly [number, number]): Draft {
  const { segments, glue = [] } = withUnglued(maze, new Set(pair));
  const plain = (one: Segment<Exact>): Segment<Exact> => ({ ...one, left: "mirror", right: "mirror" });
  return {
    ...maze,
    segments: segments.map((one, index) => (pair.includes(index) ? plain(one) : one)),
    glue: [...glue, pair],
  };
}

/** Makes mirrors of some segments and of their partners. */
export function withUnglued(maze: Draft, indices: ReadonlySet<number>): Draft {
  return {
    ...maze,
    glue: unlessEmpty(maze.glue?.filter((pair) => !pair.some((index) => indices.has(index)))),
  };
}

/** The pairs that lie wholly among some segments, numbered by their places in that list. */
export function glueAmong(glue: Glue | undefined, indices: readonly number[]): Glue | undefined {
  const places = new Map(indices.map((index, place) => [index, place]));
  return unlessEmpty(
    glue?.flatMap((pair) => {
      const [one, other] = pair.map((index) => places.get(index));
      return one === undefined || other === undefined ? [] : [[one, other] as const];
    }),
  );
}

/** The pairs of two sets of parts, where the second's segments come after the first's. */
export function joinedGlue(first: Parts, second: Parts): Glue | undefined {
  const { length } = first.segments;
  const later = second.glue?.map(([one, other]) => [length + one, length + other] as const);
  return unlessEmpty([...(first.glue ?? []), ...(later ?? [])]);
}

/** A maze with no pairs has no `glue` at all, so that it is stored as the older versions had it. */
function unlessEmpty(glue: Glue | undefined): Glue | undefined {
  return glue?.length ? glue : undefined;
}
