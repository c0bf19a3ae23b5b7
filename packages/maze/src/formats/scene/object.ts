import { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import { isRecord } from "../../errors/record.js";
import { type Exact, isRational } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import type { Rational } from "../../numbers/rational.js";
import type { Point } from "../../numbers/vector.js";
import type { Role } from "./roles.js";

/** A scene, or one of its objects, with folded keys. */
export type Fields = Record<string, unknown>;

export interface Resolver {
  /** The value of a field: within a module, a formula is worked out. */
  resolve(value: unknown, path: string): unknown;
}

/** The wavelength, in nanometres, of whatever does not state one. */
export const GREEN = 540;
const FIRST_APP_KEYS: Readonly<Record<string, string>> = { p1: "l", p2: "g" };

/**
 * An object of a scene. A field is read only when it is wanted, so a formula that we cannot work out does
 * no harm in a brightness or a label. Where several keys are given, the later ones are older spellings.
 */
export class SceneObject {
  readonly role: Role;
  readonly path: string;
  readonly reader: NumberReader;
  private readonly fields: Fields;
  private readonly scope: Resolver;

  constructor(role: Role, fields: Fields, path: string, reader: NumberReader, scope: Resolver) {
    this.role = role;
    this.fields = fields;
    this.path = path;
    this.reader = reader;
    this.scope = scope;
  }

  /** Older scenes keep other keys beside x and y. */
  point(key: string): Point<Exact> {
    const value = this.fields[key] ?? this.fields[FIRST_APP_KEYS[key]];
    const path = `${this.path}.${key}`;
    if (!isRecord(value)) return this.reader.point(value, path);
    return this.reader.point(
      { x: this.scope.resolve(value.x, `${path}.x`), y: this.scope.resolve(value.y, `${path}.y`) },
      path,
    );
  }

  number(keys: readonly string[], fallback?: number | string): Exact {
    const { value, path } = this.field(keys);
    return this.reader.number(value ?? fallback, path);
  }

  degrees(keys: readonly string[], fallback: string): Rational {
    const angle = this.number(keys, fallback);
    if (isRational(angle)) return angle;
    throw new MazeError("bad-number", "an angle in degrees must be rational", {
      path: this.field(keys).path,
    });
  }

  wavelength(): Exact {
    return this.number(["wavelength"], GREEN);
  }

  /** As the simulator tests a value: null, false and 0 are false. */
  flag(keys: readonly string[], fallback: boolean): boolean {
    const { value, path } = this.field(keys);
    if (value === undefined) return fallback;
    if (value === null || typeof value === "boolean") return value === true;
    if (!Array.isArray(value)) return this.reader.number(value, path).sign() !== 0;
    throw new MazeError("bad-value", `expected true or false, but found ${quote(value)}`, { path });
  }

  private field(keys: readonly string[]): { value: unknown; path: string } {
    const key = keys.find((spelling) => spelling in this.fields) ?? keys[0];
    const path = `${this.path}.${key}`;
    return { value: this.scope.resolve(this.fields[key], path), path };
  }
}
