import { MazeError, placed } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import { Allowance } from "../allowance.js";
import { type Draft, PLAIN } from "../draft.js";
import { parseJson } from "../json/parse.js";
import { readCleanSegments } from "../maze-file/clean-segments.js";
import { readMazeFile } from "../maze-file/read.js";
import type { FileOptions, ReadWarning } from "../types.js";
import { warning } from "../warning.js";
import { ConditionalAttributes } from "./conditions.js";
import { StyleSheets } from "./css/sheets.js";
import { shapeWith } from "./figure.js";
import { OwnPicture } from "./own-picture.js";
import { isPlotted } from "./plot.js";
import { listed, PAGE, PLOT } from "./selection.js";
import { View } from "./view.js";
import { type Condition, USUAL_WINDOW, Viewer } from "./viewer.js";
import { type Source, Walk } from "./walk.js";
import { warningsOf } from "./warnings.js";
import type { Element } from "./xml/element.js";
import { deepestIn, parseDrawing } from "./xml/parse.js";

/** Each condition that is tried alone takes a whole reading. */
const CONDITIONS_TRIED = 8;

/** Reads the straight shapes that show in an SVG file, in the root's own units, as two-sided mirrors. */
export function readSvg(text: string, reader: NumberReader, options: FileOptions): Draft {
  const drawing = parseDrawing(text, reader.limits);
  const allowance = new Allowance(reader.limits, "the drawing's styles and references take more work");
  const picture = OwnPicture.in(drawing);
  const source: Source = {
    drawing,
    sheets: new StyleSheets(drawing, allowance, deepestIn(reader.limits)),
    conditions: new ConditionalAttributes(),
    allowance,
    reader,
    options,
    excluded: picture?.decorations ?? new Set(),
  };
  if (picture === undefined) return readShapes(source);
  const namesShapes = options.only || options.walls || (options.ignore && options.ignore !== PAGE);
  const stored = !namesShapes && picture.storedMaze(new Walk(source, new Viewer(), false).run());
  if (stored) return readStoredMaze(stored, source);
  allowance.renew();
  const { warnings = [], ...draft } = readShapes(source);
  return { ...draft, warnings: [picture.warning(), ...warnings] };
}

function readStoredMaze(element: Element, { drawing, reader, options }: Source): Draft {
  const place = drawing.placeOf(element);
  try {
    const file = parseJson(element.text, reader.limits, (scanner) => readCleanSegments(scanner, reader));
    return { ...readMazeFile(file, reader, options.ray !== "none"), format: "svg", placeOf: () => place };
  } catch (error) {
    throw error instanceof MazeError ? placed(error, place) : error;
  }
}

function readShapes(source: Source): Draft {
  const viewer = new Viewer();
  const view = new View(source, viewer);
  const { shapes } = view.walk;
  if (!source.options.skipCurves) refuseCurves(view, source);
  const ofViewer = checkConditions(view, [...viewer.asked], source);
  for (const selection of [shapes.walls, shapes.ignored, shapes.kept]) selection.checkAllMet(shapes.colours);
  const { list } = view;
  if (list.segments.length === 0) {
    const cure = "draw lines, polygons, rectangles or straight paths, with a stroke or a fill";
    throw new MazeError("bad-value", "no straight shape shows in this drawing", undefined, cure);
  }
  return {
    format: "svg",
    maze: { segments: list.segments, targets: [], ...PLAIN, yDown: true },
    placeOf: list.placeOf(),
    warnings: [...warningsOf(view, source), ...ofViewer],
  };
}

function refuseCurves({ figure, walk }: View, { drawing, options }: Source): void {
  if (!figure?.curves) return;
  const { element, curve } = shapeWith(figure, "curves", 0);
  const count = figure.curves === 1 ? "it is the only shape" : `it is the first of ${figure.curves} shapes`;
  const problem = `${curve} is curved, so it cannot be traced, and ${count} with a curve`;
  const colours = [...walk.shapes.straightColours];
  const hint = colours.length > 1 ? ` (the straight ones are ${listed(colours)})` : "";
  const cure =
    !options.only && drawing.elements.some(isPlotted)
      ? {
          advice: `skip such shapes, or keep just what is plotted by naming "${PLOT}",`,
          options: ["skipCurves", "only"],
        }
      : {
          advice: `skip such shapes, or name those to keep${hint} or to leave out,`,
          options: ["skipCurves", "only", "ignore"],
        };
  throw new MazeError("unsupported-object", problem, drawing.placeOf(element), cure);
}

/**
 * Finds whether the maze depends on any condition, by reading the drawing again with that one reversed. One that
 * we cannot decide is then refused. For one that depends on the viewer, the usual viewer's maze has a warning.
 */
function checkConditions(view: View, asked: readonly Condition[], source: Source): ReadWarning[] {
  const matters = (conditions: readonly Condition[]): boolean => {
    source.allowance.renew();
    try {
      return !view.equals(new View(source, new Viewer(conditions)));
    } catch (error) {
      if (error instanceof MazeError) return true;
      throw error;
    }
  };
  const firstThatMatters = (conditions: readonly Condition[]): Condition | undefined =>
    conditions.slice(0, CONDITIONS_TRIED).find((condition) => matters([condition])) ??
    (conditions.length > 1 && matters(conditions) ? conditions[0] : undefined);

  const undecided = firstThatMatters(asked.filter(({ usually }) => usually === undefined));
  if (undecided) {
    const problem = `${quote(undecided.text)} may hide, move or colour a shape, and cannot be decided`;
    throw new MazeError(
      "unsupported-object",
      problem,
      source.drawing.placeOf(undecided.element),
      "remove or simplify it",
    );
  }
  const assumed = firstThatMatters(asked.filter(({ usually }) => usually !== undefined));
  if (assumed === undefined) return [];
  const viewer = `a light window of ${USUAL_WINDOW.width} by ${USUAL_WINDOW.height} pixels, in English`;
  const problem = `the maze depends on ${quote(assumed.text)}, and is read as in ${viewer}`;
  return [warning("viewer", problem, source.drawing.placeOf(assumed.element), "remove the condition")];
}
