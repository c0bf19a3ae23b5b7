import { checksumOf, MAZE_ELEMENT, MAZE_PARTS } from "../maze-file/in-picture.js";
import type { ReadWarning } from "../types.js";
import { warning } from "../warning.js";
import type { Figure } from "./figure.js";
import { classesOf, type Drawing, type Element } from "./xml/element.js";

/** A picture that `drawMaze` wrote. Its lines are rounded to pixels, and lie among a path, marks and a legend. */
export class OwnPicture {
  /** All that was drawn besides the segments: the page, the light, the marks, the legend and the close-ups. */
  readonly decorations: ReadonlySet<Element>;
  private readonly overview: Element;
  private readonly stored: Element | undefined;

  private constructor(overview: Element, stored: Element | undefined) {
    this.overview = overview;
    this.stored = stored;
    const siblings = overview.parent?.children ?? [];
    this.decorations = new Set([
      ...siblings
        .slice(0, siblings.indexOf(overview))
        .filter(({ name }) => name === "rect")
        .slice(0, 1),
      ...siblings.filter((each) => hasClass(each, "legend") || hasClass(each, "close-up")),
      // An editor gives no class to a shape that it adds.
      ...overview.children.filter((each) => "class" in each.attributes && !hasClass(each, "segments")),
    ]);
  }

  /** Undefined for any other drawing. A picture from an earlier release is known by its form alone. */
  static in(drawing: Drawing): OwnPicture | undefined {
    const { root, elements } = drawing;
    const overview = elements.find((element) => element.name === "g" && hasClass(element, "overview"));
    const stored = elements.find(
      ({ name, attributes }) => name === MAZE_ELEMENT.name && attributes.xmlns === MAZE_ELEMENT.xmlns,
    );
    const hasOurForm =
      root.attributes.role === "img" && overview?.children.some((child) => hasClass(child, "segments"));
    return overview && (stored || hasOurForm) ? new OwnPicture(overview, stored) : undefined;
  }

  /**
   * The element whose text is the maze file, if there is one and the picture still shows that maze. `figure` is
   * what the picture shows without its decorations.
   */
  storedMaze(figure: Figure | undefined): Element | undefined {
    const { stored, overview } = this;
    const parts = overview.children.filter((element) => MAZE_PARTS.some((name) => hasClass(element, name)));
    if (checksumOf(parts.map(({ attributes }) => attributes)) !== stored?.attributes.checksum)
      return undefined;
    const unseen = new Set(parts.filter((part) => hasClass(part, "segments")));
    if (figure && !takeShapes(figure, unseen)) return undefined;
    // A path shows nothing if its segments are too small, or if an editor has hidden it.
    const isHidden = ({ attributes }: Element): boolean => "style" in attributes || "display" in attributes;
    return [...unseen].some(isHidden) ? undefined : stored;
  }

  /** The warning for a picture that is read by its lines. */
  warning(): ReadWarning {
    const why = this.stored ? "is not read as the maze file in it" : "holds no maze file";
    const problem = `this picture by Mirror Maze ${why}, so its lines are read in pixels, without walls, targets or light`;
    return warning("picture", problem, undefined, "for the exact maze, open the file that it was drawn from");
  }
}

function hasClass(element: Element, name: string): boolean {
  return classesOf(element).includes(name);
}

/** Takes each shape of a figure out of a set. False at the first that is not there. */
function takeShapes(figure: Figure, from: Set<Element>): boolean {
  return "parts" in figure
    ? figure.parts.every((part) => takeShapes(part, from))
    : from.delete(figure.element);
}
