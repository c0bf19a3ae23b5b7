import { defaultLimits, limitError } from "../../../errors/limits.js";
import { MazeError } from "../../../errors/maze-error.js";
import { quote } from "../../../errors/quote.js";
import { isRecord } from "../../../errors/record.js";
import { ZERO } from "../../../numbers/exact.js";
import type { NumberReader } from "../../../numbers/number-reader.js";
import { Allowance } from "../../allowance.js";
import { tooManySegments } from "../../draft.js";
import { isAbsent, pathTo, readList, readText } from "../../json/fields.js";
import { type Fields, SceneObject } from "../object.js";
import { describeType, isSource, type Role, roleOf } from "../roles.js";
import { Loops, type Range, type Repetition, readRanges, readRepetition } from "./loops.js";
import { quantity } from "./quantity.js";
import { Scope } from "./scope.js";
import { type Definition, definitionsIn } from "./statements.js";

/** Modules that hold modules go no deeper than this, whatever the limit says. */
const DEEPEST = 200;
/** What each of these takes, counted in values: a turn of a loop, an object that is kept, a source, and a use of a module. */
const VALUES = { turn: 2, object: 4, source: 14, use: 12 };

/** An entry of a list of objects. Its role is undefined if it cannot be traced. */
interface Item {
  readonly fields: Fields;
  readonly path: string;
  readonly role: Role | undefined;
}

/** A module's definition, read once for all its uses. */
interface Module {
  readonly pointCount: number;
  readonly parameters: readonly Range[];
  readonly statements: readonly { definition: Definition; path: string }[];
  readonly items: readonly (Item & { repetition: Repetition })[];
}

/** The objects of a scene that act on light or give it, in order, with each module expanded in its place. */
export function objectsOf(
  list: unknown,
  path: string,
  modules: unknown,
  reader: NumberReader,
): SceneObject[] {
  const expansion = new Expansion(modules, reader);
  for (const item of itemsOf(list, path)) expansion.add(item, expansion.outermost, 0);
  return expansion.objects;
}

class Expansion {
  readonly objects: SceneObject[] = [];
  readonly outermost: Scope;
  private readonly written: Fields;
  private readonly modules = new Map<string, Module>();
  private readonly reader: NumberReader;
  private readonly allowance: Allowance;
  private obstacles = 0;

  constructor(modules: unknown, reader: NumberReader) {
    this.written = isRecord(modules) ? modules : {};
    this.reader = reader;
    this.allowance = new Allowance(reader.limits, "the scene's loops and formulas take more work");
    this.outermost = Scope.outermost(reader, this.allowance);
  }

  add({ fields, path, role }: Item, scope: Scope, depth: number): void {
    const kind = role === "module" ? "use" : role && isSource(role) ? "source" : "object";
    this.allowance.spend(VALUES[kind], path);
    if (role === undefined) {
      const problem = `${quote(fields.type)} is ${describeType(fields.type as string)}, which cannot be traced`;
      throw new MazeError(
        "unsupported-object",
        problem,
        { path },
        "keep to straight mirrors, blockers and apertures",
      );
    }
    if (role === "module") this.expand(fields, path, scope, depth + 1);
    else if (role !== "decoration") {
      this.checkRoom(role, 1, path);
      this.obstacles += Number(!isSource(role));
      this.objects.push(new SceneObject(role, fields, path, this.reader, scope));
    }
  }

  /**
   * Refuses too many obstacles before any is worked out. Some may prove to have no length, or to let the light
   * through, so a limit below the default is left to the list of segments.
   */
  private checkRoom(role: Role | undefined, count: number, path: string): void {
    const { limits } = this.reader;
    const isObstacle = role === "mirror" || role === "wall" || role === "aperture";
    if (isObstacle && this.obstacles + count > Math.max(limits.maxSegments, defaultLimits.maxSegments))
      throw tooManySegments(limits, { path });
  }

  private expand(use: Fields, path: string, outer: Scope, depth: number): void {
    const most = Math.min(this.reader.limits.maxDepth, DEEPEST);
    if (depth > most)
      throw limitError("maxDepth", `modules hold one another more than ${most} deep`, { path });
    const module = this.moduleNamed(readText(use.module, `${path}.module`) ?? "", path);
    const scope = this.outermost.child();
    this.bindParameters(scope, module, use, path, outer);
    this.bindPoints(scope, module, use, path, outer);
    for (const { definition, path } of module.statements) scope.execute(definition, path);
    for (const item of module.items) {
      const loops = new Loops(item.repetition, scope, this.reader);
      if (item.repetition.condition === undefined) this.checkRoom(item.role, loops.turns, item.path);
      this.repeat(loops, item.repetition, (inner) => this.add(item, inner, depth));
    }
  }

  /** All the turns are paid for before the first, so an endless loop is refused at once. */
  private repeat(loops: Loops, { ranges, path }: Repetition, visit: (scope: Scope) => void): void {
    this.allowance.spend(1 + VALUES.turn * ranges.length * Math.min(loops.turns, Number.MAX_VALUE), path);
    loops.forEach(visit);
  }

  private bindParameters(scope: Scope, module: Module, use: Fields, path: string, outer: Scope): void {
    for (const { name, parts, path: place } of module.parameters)
      scope.define(name, place, () => scope.evaluate(parts[3] ?? parts[0], place));
    for (const [name, value] of Object.entries(isRecord(use.params) ? use.params : {})) {
      const place = pathTo(`${path}.params`, name);
      scope.define(name, place, () => outer.quantityOf(value, place));
    }
  }

  /** The points are x_1, y_1 and so on. If none are given, each lies at the origin. */
  private bindPoints(scope: Scope, module: Module, use: Fields, path: string, outer: Scope): void {
    if (isAbsent(use.points)) {
      this.allowance.spend(8 * module.pointCount, path);
      for (let number = 1; number <= module.pointCount; number++) {
        for (const axis of ["x", "y"]) scope.define(`${axis}_${number}`, path, () => quantity(ZERO));
      }
    }
    let number = 0;
    for (const [index, point] of readList(use.points, `${path}.points`).entries()) {
      const place = `${path}.points[${index}]`;
      if (!isRecord(point))
        throw new MazeError("unsupported-object", "a module's points must be given as x and y", {
          path: place,
        });
      const repetition = readRepetition(point, place);
      this.repeat(new Loops(repetition, outer, this.reader), repetition, (inner) => {
        number++;
        this.allowance.spend(8, place);
        for (const axis of ["x", "y"])
          scope.define(`${axis}_${number}`, place, () => inner.quantityOf(point[axis], `${place}.${axis}`));
      });
    }
  }

  private moduleNamed(name: string, usePath: string): Module {
    const module = this.modules.get(name) ?? this.readModule(name, usePath);
    this.modules.set(name, module);
    return module;
  }

  private readModule(name: string, usePath: string): Module {
    const fields = Object.hasOwn(this.written, name) ? this.written[name] : undefined;
    if (!isRecord(fields)) {
      const problem = `the scene has no module ${quote(name)}`;
      throw new MazeError("bad-value", problem, { path: usePath }, 'define it under "modules"');
    }
    const home = pathTo("modules", name);
    return {
      pointCount: Number(fields.numpoints) > 0 ? Number(fields.numpoints) : 0,
      parameters: readRanges(fields.params, `${home}.params`),
      statements: readList(fields.vars, `${home}.vars`).flatMap((entry, index) => {
        const path = `${home}.vars[${index}]`;
        const text = readText(entry, path) ?? "";
        this.allowance.spend(text.length, path);
        return definitionsIn(text).map((definition) => ({ definition, path }));
      }),
      items: Array.from(itemsOf(fields.objs, `${home}.objs`), (item) => ({
        ...item,
        repetition: readRepetition(item.fields, item.path),
      })),
    };
  }
}

function* itemsOf(list: unknown, listPath: string): Generator<Item> {
  for (const [index, fields] of readList(list, listPath).entries()) {
    const path = `${listPath}[${index}]`;
    if (!isRecord(fields) || typeof fields.type !== "string")
      throw new MazeError("bad-value", `expected an object with a "type", but found ${quote(fields)}`, {
        path,
      });
    yield { fields, path, role: roleOf(fields.type) };
  }
}
