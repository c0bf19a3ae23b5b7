import type { Place } from "../errors/maze-error.js";

/** The part of a maze that an error is about. */
export type Subject =
  { readonly kind: "segment" | "target"; readonly index: number } | { readonly kind: "start" | "direction" };

/** Finds a subject in the input. It is called only on an error, so it may be slow. */
export type PlaceOf = (subject: Subject) => Place;

/** Places in a `Maze` object, for when there is no text to point into. */
export function placeInMaze(subject: Subject): Place {
  return { path: "index" in subject ? `${subject.kind}s[${subject.index}]` : `ray.${subject.kind}` };
}
