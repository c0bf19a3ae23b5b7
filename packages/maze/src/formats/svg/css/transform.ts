import { MazeError } from "../../../errors/maze-error.js";
import { quote } from "../../../errors/quote.js";
import { add, type Exact, isRational, ONE, ZERO } from "../../../numbers/exact.js";
import type { NumberReader } from "../../../numbers/number-reader.js";
import { Rational } from "../../../numbers/rational.js";
import type { Point } from "../../../numbers/vector.js";
import { about, compose, IDENTITY, isTranslation, type Matrix, translation } from "../matrix.js";
import { matrixOf, readTransform } from "../transform.js";
import { readDimension, readLength } from "../values.js";
import type { Frame } from "../viewport.js";
import type { Element } from "../xml/element.js";
import type { OwnStyle } from "./cascade.js";
import { type OwnProperty, unreadable } from "./properties.js";

/** Degrees in each unit. A radian is no rational number of them. */
const DEGREES: Readonly<Record<string, string>> = { deg: "1", grad: "0.9", turn: "360" };
const ORIGIN_WORDS: Readonly<Record<string, string>> = {
  left: "0",
  top: "0",
  center: "50%",
  right: "100%",
  bottom: "100%",
};
const FUNCTION = /([a-z3]+)\(([^()]*)\) ?/gy;

/**
 * The whole transform of an element, from its attribute and its style. `frame` gives the box that its
 * percentages and its origin refer to, and is called only if that matters.
 */
export function transformOf(
  element: Element,
  style: OwnStyle,
  frame: () => Frame,
  reader: NumberReader,
  roundAngles: boolean,
): Matrix {
  for (const name of ["offset", "offset-path"] as const) {
    if ((style[name] ?? "none") !== "none") throw unreadable(name, style[name] as string);
  }
  let matrix =
    style.transform === undefined
      ? readTransform(element.attributes.transform, reader, roundAngles)
      : IDENTITY;
  for (const property of ["transform", "scale", "rotate", "translate"] as const) {
    const value = style[property] ?? "none";
    if (value === "none") continue;
    matrix = compose(new TransformReader(property, value, frame, reader, roundAngles).read(), matrix, reader);
  }
  if (isTranslation(matrix)) return matrix;
  const origin = style["transform-origin"] ?? (element.parent ? "0 0" : "center");
  return about(
    new TransformReader("transform-origin", origin, frame, reader, roundAngles).origin(),
    matrix,
    reader,
  );
}

/** Reads the value of one property, which is known to be valid. What leaves the plane, or the rationals, is refused. */
class TransformReader {
  private readonly property: OwnProperty;
  private readonly value: string;
  private readonly frame: () => Frame;
  private readonly reader: NumberReader;
  private readonly roundAngles: boolean;

  constructor(
    property: OwnProperty,
    value: string,
    frame: () => Frame,
    reader: NumberReader,
    roundAngles: boolean,
  ) {
    this.property = property;
    this.value = value;
    this.frame = frame;
    this.reader = reader;
    this.roundAngles = roundAngles;
  }

  read(): Matrix {
    const matrix = this.product();
    if (matrix.every(isRational)) return matrix;
    const problem = `the style ${quote(`${this.property}: ${this.value}`)} needs irrational numbers`;
    throw new MazeError(
      "unsupported-object",
      problem,
      undefined,
      "use the transform attribute, which may have them",
    );
  }

  private product(): Matrix {
    const { property, value } = this;
    if (property !== "transform") {
      const words = value.split(" ").filter((word) => word !== "z");
      return property === "rotate" && words.length > 1 ? this.refuse() : this.matrixOf(property, words);
    }
    if (value.replace(FUNCTION, "") !== "") this.refuse();
    return Array.from(value.matchAll(FUNCTION), ([, name, list]) =>
      this.matrixOf(name, list.split(",")),
    ).reduce((outer, inner) => compose(outer, inner, this.reader));
  }

  origin(): Point<Exact> {
    const [first, second = "center"] = this.value.split(" ");
    const words = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second];
    const [x, y] = words.map((word, axis) =>
      add(this.frame().corner[axis], this.length(ORIGIN_WORDS[word] ?? word, axis)),
    );
    return [x, y];
  }

  private matrixOf(name: string, values: readonly string[]): Matrix {
    const [first, second] = values;
    const byAngle = (attributeName: string, angle: string): Matrix =>
      matrixOf(attributeName, [this.degrees(angle)], this.reader, this.roundAngles);
    switch (name) {
      case "matrix":
        return matrixOf(
          name,
          values.map((value) => this.factor(value)),
          this.reader,
          false,
        );
      case "translate":
      case "translate3d":
        return translation([this.length(first, 0), this.length(second ?? "0", 1)]);
      case "translatex":
        return translation([this.length(first, 0), ZERO]);
      case "translatey":
        return translation([ZERO, this.length(first, 1)]);
      case "translatez":
        return IDENTITY;
      case "scale":
      case "scale3d":
        if (values.length === 3 && this.factor(values[2]).sign() === 0) this.refuse();
        return [this.factor(first), ZERO, ZERO, this.factor(second ?? first), ZERO, ZERO];
      case "scalex":
        return [this.factor(first), ZERO, ZERO, ONE, ZERO, ZERO];
      case "scaley":
        return [ONE, ZERO, ZERO, this.factor(first), ZERO, ZERO];
      case "rotate":
      case "rotatez":
        return byAngle("rotate", first);
      case "skewx":
        return byAngle("skewX", first);
      case "skewy":
        return byAngle("skewY", first);
      case "skew":
        return [ONE, byAngle("skewY", second ?? "0")[1], byAngle("skewX", first)[2], ONE, ZERO, ZERO];
      default:
        return this.refuse();
    }
  }

  private length(text: string, axis: number): Exact {
    const [, unit] = readDimension(text, this.reader) ?? this.refuse();
    const whole = unit === "%" ? this.frame().size[axis] : undefined;
    return readLength(text, this.property, whole, this.reader) ?? ZERO;
  }

  private factor(text: string): Rational {
    const [number, unit] = readDimension(text, this.reader) ?? this.refuse();
    return unit === "%" ? number.divide(new Rational(100n)) : number;
  }

  private degrees(text: string): Rational {
    const [number, unit] = readDimension(text, this.reader) ?? this.refuse();
    return number.sign() === 0
      ? number
      : number.multiply(this.reader.rational(DEGREES[unit] ?? this.refuse(), ""));
  }

  private refuse(): never {
    throw unreadable(this.property, this.value);
  }
}
