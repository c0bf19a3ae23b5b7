import type { Ray } from "@mirror-maze/maze";
import type { Exact } from "@mirror-maze/maze/real";
import type { ExactPoint } from "../numbers/exact.js";
import type { Light } from "../state/choices.js";
import { type Draft, lampOf, middleRay, type Parts, rayOf, withBeam, withRay } from "./edits.js";

import { glueAmong } from "./gluing.js";

/** Something that can be selected. */
export type Item =
  | { readonly kind: "segment" | "target"; readonly index: number }
  | { readonly kind: "start" | "aim" | "lamp" | "opening" | "beam aim" };

const LIGHT_ITEMS: Record<Light, readonly Item[]> = {
  ray: [{ kind: "start" }, { kind: "aim" }],
  beam: [{ kind: "opening" }, { kind: "beam aim" }],
  lamp: [{ kind: "lamp" }],
};

/** Every item in sight with this light, in the order that the keyboard visits them. */
export function itemsOf(maze: Draft, light: Light): Item[] {
  return [...LIGHT_ITEMS[light], ...itemsAfter({ segments: [], targets: [] }, maze)];
}

/** The segments and targets that a maze has gained at the ends of its lists. */
export function itemsAfter(before: Parts, after: Parts): Item[] {
  const added = (kind: "segment" | "target") =>
    [...after[`${kind}s`].keys()].slice(before[`${kind}s`].length).map((index) => ({ kind, index }));
  return [...added("segment"), ...added("target")];
}

/** A point item's place, or a stretch's two ends. An aim has no place, and nor has what is deleted. */
export function pointsOf(maze: Draft, item: Item): ExactPoint[] {
  if (item.kind === "start") return [rayOf(maze).start];
  if (item.kind === "lamp") return [lampOf(maze).start];
  if (item.kind === "target") return maze.targets.slice(item.index, item.index + 1);
  const stretch =
    item.kind === "segment" ? maze.segments.at(item.index) : item.kind === "opening" && maze.beam;
  return stretch ? [stretch.from, stretch.to] : [];
}

/** The ray that an item turns, if it is an aim. */
export function aimedBy(maze: Draft, item: Item): Ray<Exact> | undefined {
  if (item.kind === "beam aim") return maze.beam && middleRay(maze.beam);
  return item.kind === "aim" ? rayOf(maze) : undefined;
}

export function withAim(maze: Draft, item: Item, direction: ExactPoint): Draft {
  return (item.kind === "aim" ? withRay : withBeam)(maze, { direction });
}

export function indicesOf(items: readonly Item[], kind: "segment" | "target"): Set<number> {
  return new Set(items.flatMap((item) => (item.kind === kind ? [item.index] : [])));
}

/** The segments and targets that are among the items, or with `isAmong` false, those that are not. */
export function partsOf(maze: Draft, items: readonly Item[], isAmong = true): Parts {
  const [segments, targets] = [indicesOf(items, "segment"), indicesOf(items, "target")];
  const kept = [...maze.segments.keys()].filter((index) => segments.has(index) === isAmong);
  return {
    segments: kept.map((index) => maze.segments[index]),
    glue: glueAmong(maze.glue, kept),
    targets: maze.targets.filter((_, index) => targets.has(index) === isAmong),
  };
}

export function includesItem(items: readonly Item[], item: Item): boolean {
  return items.some((other) => nameOf(other) === nameOf(item));
}

export function nameOf(item: Item): string {
  return "index" in item ? `${item.kind} ${item.index}` : item.kind;
}
