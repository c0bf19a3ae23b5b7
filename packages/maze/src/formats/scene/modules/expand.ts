import { limitError } from "../../../errors/limits.js";
import { MazeError } from "../../../errors/maze-error.js";
import { quote } from "../../../errors/quote.js";
import { isRecord } from "../../../errors/record.js";
import type { NumberReader } from "../../../numbers/number-reader.js";
import { Allowance } from "../../allowance.js";
import { pathTo, readList, readText } from "../../json/fields.js";
import { type Fields, SceneObject } from "../object.js";
import { describeType, roleOf } from "../roles.js";
import { Scope } from "./scope.js";

/** Modules that hold modules go no deeper than this, whatever the limit says. */
const DEEPEST = 200;
/** An object that is kept costs about as much memory as this many values. */
const VALUES_PER_OBJECT = 4;

/** The objects of a scene that act on light or give it, in order, with each module expanded in its place. */
export function objectsOf(
  list: unknown,
  path: string,
  modules: unknown,
  reader: NumberReader,
): SceneObject[] {
  const allowance = new Allowance(reader.limits);
  const objects: SceneObject[] = [];
  const outermost = Scope.outermost(reader, allowance);

  function add(fields: Fields, path: string, scope: Scope, depth: number): void {
    if (!allowance.covers(VALUES_PER_OBJECT)) throw allowance.error({ path });
    const type = fields.type as string;
    const role = roleOf(type);
    if (role === undefined) {
      const problem = `${quote(type)} is ${describeType(type)}, which cannot be traced`;
      throw new MazeError(
        "unsupported-object",
        problem,
        { path },
        "keep to straight mirrors, blockers and apertures",
      );
    }
    if (role === "module") expand(fields, path, scope, depth + 1);
    else if (role !== "decoration") objects.push(new SceneObject(role, fields, path, reader, scope.resolve));
  }

  function expand(use: Fields, path: string, outer: Scope, depth: number): void {
    const most = Math.min(reader.limits.maxDepth, DEEPEST);
    if (depth > most)
      throw limitError("maxDepth", `modules hold one another more than ${most} deep`, { path });
    const name = readText(use.module, `${path}.module`) ?? "";
    const module = isRecord(modules) && Object.hasOwn(modules, name) ? modules[name] : undefined;
    if (!isRecord(module)) {
      throw new MazeError(
        "bad-value",
        `the scene has no module ${quote(name)}`,
        { path },
        'define it under "modules"',
      );
    }
    const home = pathTo("modules", name);
    const scope = outermost.child();
    bindArguments(scope, module, home, use, path, outer);
    for (const [fields, itemPath] of entriesOf(module.objs, `${home}.objs`)) {
      for (const inner of repetitions(fields, itemPath, scope)) add(fields, itemPath, inner, depth);
    }
  }

  for (const [fields, itemPath] of entriesOf(list, path)) add(fields, itemPath, outermost, 0);
  return objects;
}

function* entriesOf(list: unknown, listPath: string): Generator<[Fields, string]> {
  for (const [index, item] of readList(list, listPath).entries()) {
    const path = `${listPath}[${index}]`;
    if (isRecord(item) && typeof item.type === "string") yield [item, path];
    else
      throw new MazeError("bad-value", `expected an object with a "type", but found ${quote(item)}`, {
        path,
      });
  }
}

/** Gives a module's scope its parameters, its points as x_1, y_1 and so on, and then its variables. */
function bindArguments(
  scope: Scope,
  module: Fields,
  home: string,
  use: Fields,
  path: string,
  outer: Scope,
): void {
  for (const [text, place] of textsOf(module.params, `${home}.params`)) {
    const { name, parts } = rangeOf(text, place);
    scope.define(name, place, () => scope.evaluate(parts[3] ?? parts[0], place));
  }
  for (const [name, value] of Object.entries(isRecord(use.params) ? use.params : {})) {
    const place = pathTo(`${path}.params`, name);
    scope.define(name, place, () => outer.quantityOf(value, place));
  }
  readList(use.points, `${path}.points`).forEach((point, index) => {
    const place = `${path}.points[${index}]`;
    if (!isRecord(point) || "for" in point || "if" in point) {
      throw new MazeError("unsupported-object", "a module's points must be listed one by one, as x and y", {
        path: place,
      });
    }
    for (const axis of ["x", "y"]) {
      scope.define(`${axis}_${index + 1}`, place, () => outer.quantityOf(point[axis], `${place}.${axis}`));
    }
  });
  for (const [text, place] of textsOf(module.vars, `${home}.vars`)) {
    // The definition of a function is passed over. A formula that calls it is refused.
    const [, name, formula] = /^\s*(\w+)\s*=(.*)$/s.exec(text) ?? [];
    if (name) scope.define(name, place, () => scope.evaluate(formula, place));
  }
}

/** A scope for each turn of an object's "for" loops in which its "if" holds. */
function* repetitions(fields: Fields, path: string, scope: Scope): Generator<Scope> {
  const loops = textsOf(typeof fields.for === "string" ? [fields.for] : fields.for, `${path}.for`);
  if (loops.length > DEEPEST)
    throw new MazeError("limit", `more than ${DEEPEST} loops cannot be nested`, { path });
  // The bounds of each loop are taken outside all of them.
  const ranges = loops.map(([text, place]) => {
    const { name, parts } = rangeOf(text, place);
    return { name, place, bounds: parts.slice(0, 3).map((part) => scope.evaluate(part, place)) };
  });
  function* turns(level: number, outer: Scope): Generator<Scope> {
    if (level === ranges.length) yield outer;
    else for (const inner of outer.loop(ranges[level])) yield* turns(level + 1, inner);
  }
  const condition = typeof fields.if === "boolean" ? `${fields.if}` : readText(fields.if, `${path}.if`);
  for (const inner of turns(0, scope)) {
    if (condition === undefined || inner.holds(condition, `${path}.if`)) yield inner;
  }
}

function textsOf(list: unknown, path: string): [string, string][] {
  return readList(list, path).map((item, index) => {
    const place = `${path}[${index}]`;
    return [readText(item, place) ?? "", place];
  });
}

/** Splits `name=start:step:end`, which in a parameter may have a default as a fourth part. */
function rangeOf(text: string, path: string): { name: string; parts: string[] } {
  const [name, range = ""] = text.split("=", 2);
  const parts = range.split(":", 5);
  if (parts.length === 3 || parts.length === 4) return { name: name.trim(), parts };
  throw new MazeError("bad-value", `${quote(text)} is not a range`, { path }, "write name=start:step:end");
}
