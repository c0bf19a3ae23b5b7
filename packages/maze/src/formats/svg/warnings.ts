import { quote } from "../../errors/quote.js";
import type { ReadWarning } from "../types.js";
import { counted, warning } from "../warning.js";
import { overlaps } from "./bounds.js";
import { shapeWith } from "./figure.js";
import { boundsOf } from "./page.js";
import { isPlotted } from "./plot.js";
import { PAGE, PLOT } from "./selection.js";
import type { View } from "./view.js";
import type { Source } from "./walk.js";

const CHANGERS = ["animate", "animateTransform", "animateMotion", "set", "script"];

/** The ways in which a drawing's maze may not be what its author sees or means. */
export function warningsOf(view: View, source: Source): ReadWarning[] {
  const checks = [ofPlot, ofPage, ofCurves, ofUnstroked, ofClipped, ofOutside, ofChanges, ofOtherSheets];
  return checks.flatMap((check) => check(view, source) ?? []);
}

function ofPlot({ walk: { shapes } }: View, { drawing }: Source): ReadWarning | undefined {
  const namesShapes = shapes.kept.names.length > 0 || shapes.ignored.names.some((name) => name !== PAGE);
  if (namesShapes || !drawing.elements.some(isPlotted)) return undefined;
  const problem = "this is a plot, whose frame, ticks and straight letters count as mirrors";
  const cure = { advice: `keep what it plots by naming "${PLOT}"`, values: { only: PLOT } };
  return warning("plot", problem, undefined, cure);
}

function ofPage({ pages, walk }: View, { drawing }: Source): ReadWarning | undefined {
  const page = pages.find(({ shape }) => shape.side === "mirror")?.shape;
  if (page === undefined) return undefined;
  const problem = "a page is painted behind the picture, and its four sides count as mirrors";
  return warning("page", problem, drawing.placeOf(page.element), {
    advice: `leave it out by naming "${PAGE}"`,
    values: { ignore: [...walk.shapes.ignored.names, PAGE].join() },
  });
}

function ofCurves({ figure }: View, { drawing }: Source): ReadWarning | undefined {
  if (!figure?.curves) return undefined;
  const problem = `${counted(figure.curves, "shape")} with a curve ${figure.curves === 1 ? "is" : "are"} left out, with any straight parts`;
  return warning("curves", problem, drawing.placeOf(shapeWith(figure, "curves", 0).element));
}

function ofUnstroked({ walk, strokesLines }: View, { drawing }: Source): ReadWarning | undefined {
  const { unstroked } = walk.shapes;
  const [first] = unstroked;
  if (first === undefined) return undefined;
  const outcome = strokesLines
    ? "as the drawing has nothing else, each counts all the same"
    : "each is left out";
  const problem = `a browser does not show ${counted(unstroked.size, "line")} with no stroke, and ${outcome}`;
  return warning("no-stroke", problem, drawing.placeOf(first), "give a stroke to each line that is a mirror");
}

function ofClipped({ walk: { clipped } }: View, { drawing }: Source): ReadWarning | undefined {
  const [first] = clipped;
  if (first === undefined) return undefined;
  const others = clipped.size > 1 ? ` and ${counted(clipped.size - 1, "other")}` : "";
  const problem = `a ${first[1]} may hide a part of this element${others}, but each shape counts whole`;
  return warning("clipped", problem, drawing.placeOf(first[0]), "cut the shapes to what shows");
}

function ofOutside({ shapes, window }: View, { drawing }: Source): ReadWarning | undefined {
  const outside = window ? shapes.filter((shape) => !overlaps(window, boundsOf(shape))) : [];
  if (outside.length === 0) return undefined;
  const problem = `the maze has ${counted(outside.length, "shape")} beyond the edge of the picture`;
  const cure = "delete what is no mirror, or widen the viewBox";
  return warning("clipped", problem, drawing.placeOf(outside[0].shape.element), cure);
}

function ofChanges({ walk }: View, { drawing }: Source): ReadWarning | undefined {
  const changer =
    drawing.elements.find(({ name, attributes }) => CHANGERS.includes(name) || "onload" in attributes) ??
    [...walk.animated].at(0);
  if (changer === undefined) return undefined;
  const problem = "an animation or a script may change this drawing, which is read as it is before that";
  return warning("viewer", problem, drawing.placeOf(changer), "save it as a still picture");
}

function ofOtherSheets(_: View, { drawing, sheets }: Source): ReadWarning | undefined {
  const imported = sheets.imports.at(0);
  const address = imported?.address ?? drawing.linkedSheets.at(0);
  if (address === undefined) return undefined;
  const problem = `the style sheet ${quote(address)} is not loaded, so it hides and moves nothing`;
  return warning(
    "left-out",
    problem,
    imported && drawing.placeOf(imported.element),
    "copy its rules into the file",
  );
}
