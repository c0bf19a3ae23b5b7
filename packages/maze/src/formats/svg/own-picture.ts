import { MazeError } from "../../errors/maze-error.js";
import { checksumOf, MAZE_ELEMENT, MAZE_PARTS } from "../maze-file/in-picture.js";
import type { Figure, Shape } from "./figure.js";
import { classesOf, type Drawing, type Element } from "./xml/element.js";

/** A picture that `drawMaze` wrote. Its lines are rounded to pixels, and lie among a path, marks and a legend. */
export class OwnPicture {
  /** The legend and the close-ups. */
  readonly surroundings: ReadonlySet<Element>;
  private readonly drawing: Drawing;
  private readonly overview: Element;
  private readonly stored: Element | undefined;

  private constructor(drawing: Drawing, overview: Element, stored: Element | undefined) {
    this.drawing = drawing;
    this.overview = overview;
    this.stored = stored;
    const siblings = overview.parent?.children ?? [];
    this.surroundings = new Set(
      siblings.filter((each) => hasClass(each, "legend") || hasClass(each, "close-up")),
    );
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
    return overview && (stored || hasOurForm) ? new OwnPicture(drawing, overview, stored) : undefined;
  }

  /**
   * The element whose text is the maze file. `figure` is what the picture shows without its surroundings.
   * @throws {MazeError} if there is none, or if the picture no longer shows that maze.
   */
  storedMaze(figure: Figure | undefined): Element {
    const { stored, overview, drawing } = this;
    if (stored === undefined)
      throw refusal("holds no maze file, as it is an older one or its maze is very large");
    const shown = (figure ? shapesIn(figure) : []).map(({ element }) => element);
    // An editor gives no class to a shape that it adds. The first rectangle is the page.
    const added = shown.find(
      (element, index) =>
        !(element.parent === overview && "class" in element.attributes) &&
        !(index === 0 && element.name === "rect"),
    );
    const parts = overview.children.filter((element) => MAZE_PARTS.some((name) => hasClass(element, name)));
    // A part does not show if it is too small, or if an editor has hidden it.
    const isHidden = (part: Element): boolean =>
      !shown.includes(part) && ["style", "display"].some((name) => name in part.attributes);
    const isIntact =
      new Set(shown).size === shown.length &&
      !parts.some(isHidden) &&
      checksumOf(parts.map(({ attributes }) => attributes)) === stored.attributes.checksum;
    if (isIntact && !added) return stored;
    throw refusal("was edited, so it no longer shows the maze file in it", drawing, added ?? overview);
  }
}

function hasClass(element: Element, name: string): boolean {
  return classesOf(element).includes(name);
}

/** The shapes of a figure. References can repeat one without bound, so it is listed at most twice. */
function shapesIn(figure: Figure): Shape[] {
  const shapes: Shape[] = [];
  const visits = new Map<Figure, number>();
  const collect = (part: Figure): void => {
    const count = (visits.get(part) ?? 0) + 1;
    visits.set(part, count);
    if (count > 2) return;
    if ("parts" in part) part.parts.forEach(collect);
    else shapes.push(part);
  };
  collect(figure);
  return shapes;
}

function refusal(fault: string, drawing?: Drawing, element?: Element): MazeError {
  return new MazeError(
    "unsupported-object",
    `this picture by Mirror Maze ${fault}`,
    element && drawing?.placeOf(element),
    {
      advice:
        'open the file that it was drawn from, or read its lines as mirrors, in pixels, by naming ".segments"',
      options: ["only"],
    },
  );
}
