import { MazeError } from "../../../errors/maze-error.js";
import { quote } from "../../../errors/quote.js";
import type { NumberReader } from "../../../numbers/number-reader.js";
import { readList, readText } from "../../json/fields.js";
import type { Fields } from "../object.js";
import { Calculator, type Quantity } from "./quantity.js";
import type { Scope } from "./scope.js";

const MOST_LOOPS = 200;

/** `name=start:step:end`, which in a parameter may have a default as a fourth part. */
export interface Range {
  readonly name: string;
  readonly parts: readonly string[];
  readonly path: string;
}

/** The "for" and the "if" of an item of a list. */
export interface Repetition {
  readonly ranges: readonly Range[];
  readonly condition: string | undefined;
  readonly path: string;
}

interface Loop {
  readonly name: string;
  readonly start: Quantity;
  readonly step: Quantity;
  readonly turns: number;
  readonly calculator: Calculator;
}

export function readRanges(list: unknown, listPath: string): Range[] {
  return readList(list, listPath).map((item, index) => {
    const path = `${listPath}[${index}]`;
    const text = readText(item, path) ?? "";
    const [name, range = ""] = text.split("=", 2);
    const parts = range.split(":", 5);
    if (parts.length === 3 || parts.length === 4) return { name: name.trim(), parts, path };
    throw new MazeError("bad-value", `${quote(text)} is not a range`, { path }, "write name=start:step:end");
  });
}

export function readRepetition(fields: Fields, path: string): Repetition {
  const ranges = readRanges(typeof fields.for === "string" ? [fields.for] : fields.for, `${path}.for`);
  if (ranges.length > MOST_LOOPS)
    throw new MazeError("limit", `more than ${MOST_LOOPS} loops cannot be nested`, { path });
  const condition = typeof fields.if === "boolean" ? `${fields.if}` : readText(fields.if, `${path}.if`);
  return { ranges, condition, path };
}

/** The nested loops of an item in one scope. Their bounds are all taken outside them, so the turns are counted at once. */
export class Loops {
  /** It may be infinite. */
  readonly turns: number;
  private readonly loops: readonly Loop[];
  private readonly repetition: Repetition;
  private readonly scope: Scope;

  constructor(repetition: Repetition, scope: Scope, reader: NumberReader) {
    this.repetition = repetition;
    this.scope = scope;
    this.loops = repetition.ranges.map(({ name, parts, path }) => {
      const [start, step, end] = parts.slice(0, 3).map((part) => scope.evaluate(part, path));
      const calculator = new Calculator(reader, name, path);
      return {
        name,
        start,
        step,
        turns: reader.compute(path, () => calculator.turns(start, step, end)),
        calculator,
      };
    });
    this.turns = this.loops.some(({ turns }) => turns === 0)
      ? 0
      : this.loops.reduce((all, { turns }) => all * turns, 1);
  }

  /** Calls `visit` with the scope of each turn in which the condition holds. The first loop is the outermost. */
  forEach(visit: (scope: Scope) => void): void {
    if (this.turns > 0) this.run(0, this.scope, visit);
  }

  private run(level: number, outer: Scope, visit: (scope: Scope) => void): void {
    const { loops } = this;
    if (level === loops.length) {
      const { condition, path } = this.repetition;
      if (condition === undefined || outer.holds(condition, `${path}.if`)) visit(outer);
      return;
    }
    const { name, start, step, turns, calculator } = loops[level];
    // Of two loops with one name, the simulator lets the outer one give its value.
    const isHidden = loops.findIndex((loop) => loop.name === name) < level;
    for (let turn = 0, value = start; turn < turns; turn++) {
      if (turn > 0) value = calculator.reader.compute(calculator.path, () => calculator.add(value, step));
      this.run(level + 1, isHidden ? outer : outer.child(name, value), visit);
    }
  }
}
