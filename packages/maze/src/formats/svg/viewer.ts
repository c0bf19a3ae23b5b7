import type { Element } from "./xml/element.js";

/** Something that part of a drawing depends on, and that the file does not settle. */
export interface Condition {
  /** As the file has it: `@media (min-width: 600px)`. */
  readonly text: string;
  readonly element: Element;
  /** Whether it holds for the usual viewer; undefined if we cannot tell. */
  readonly usually: boolean | undefined;
}

/** The usual viewer has a light window of this size in pixels, a mouse, and English for a language. */
export const USUAL_WINDOW = { width: 1280, height: 720 };

/**
 * Decides conditions, and records those that it was asked about. Reading a drawing again with some of them
 * reversed shows whether they matter.
 */
export class Viewer {
  readonly asked = new Set<Condition>();
  private readonly reversed: ReadonlySet<Condition>;

  constructor(reversed: readonly Condition[] = []) {
    this.reversed = new Set(reversed);
  }

  holds(condition: Condition): boolean {
    this.asked.add(condition);
    return (condition.usually ?? false) !== this.reversed.has(condition);
  }
}
