import type { Real } from "@mirror-maze/reals";
import { asReals } from "../../numbers/real-vector.js";
import type { Precision } from "../../numbers/scalar.js";
import { apply, type Point, plus, pointAt } from "../../numbers/vector.js";
import { errorOf, sizeOf } from "./filter/estimate.js";
import { type LazyVector, opposite, type SizedScalar } from "./filter/lazy-vector.js";
import { type Isometry, type MeshSpan, type Motion, translation } from "./span.js";

/** No entry of an isometry's matrix exceeds 2 / sqrt(3), in either lattice's basis. */
const LARGEST_ENTRY = 1.2;
/**
 * What one motion adds to the error of an entry. Later motions carry an error along but do not magnify it, so these
 * only add up.
 */
const ERROR_A_MOTION = 2 ** -47;

/** What all the tiles of one question share. */
export interface TileSettings {
  readonly keepsRoutes: boolean;
  /** Is told the digits of each tile that is worked out beyond doubles. */
  onEvaluate(digits: number): void;
}

/** The spans that light has met, the latest first. */
export interface Route {
  readonly span: MeshSpan;
  readonly earlier: Route | undefined;
  /** The sum of their jumps, if any has one. */
  readonly jumps: Point<Real> | undefined;
}

/** The motions that led to a tile, back to one that doubles hold exactly. It is far smaller than the tiles between. */
interface History {
  readonly earlier: History | Tile;
  readonly motion: Motion;
  /** The isometry so far, at each precision that was asked for. */
  values: Map<unknown, unknown> | undefined;
}

/**
 * A copy of the maze in the unfolded plane, where light goes straight: the maze as the start sees it after some
 * bounces. It is held as the isometry from the maze. The start is the origin of both.
 */
export class Tile {
  readonly bounces: number = 0;
  /** The seams that were crossed since the last bounce. */
  readonly seams: number = 0;
  /** 1 if left is still left, and -1 if the tile is a mirror image. */
  readonly handedness: number = 1;
  /** The matrix [a b; c d] and the shift, with their errors, which are as in `Estimate`. */
  readonly a: number = 1;
  readonly b: number = 0;
  readonly c: number = 0;
  readonly d: number = 1;
  readonly matrixError: number = 0;
  readonly x: number = 0;
  readonly y: number = 0;
  readonly error: number = 0;
  /** Undefined before the first span, or if routes are not kept. */
  readonly route: Route | undefined;
  /** How many links of history or of its route it keeps alive. */
  readonly links: number = 0;
  private readonly history: History | undefined;
  private readonly settings: TileSettings;

  /** With no parent it is the maze itself. */
  constructor(settings: TileSettings, parent?: Tile, motion?: Motion, route?: Route) {
    this.settings = settings;
    this.route = route;
    if (!parent || !motion) return;
    const { first, second } = motion;
    this.bounces = parent.bounces + motion.bounces;
    this.seams = motion.bounces === 0 ? parent.seams + 1 : 0;
    this.handedness = parent.handedness * motion.handedness;
    this.a = parent.a * first.x + parent.b * first.y;
    this.b = parent.a * second.x + parent.b * second.y;
    this.c = parent.c * first.x + parent.d * first.y;
    this.d = parent.c * second.x + parent.d * second.y;
    const isWhole = parent.matrixError + first.error + second.error === 0;
    this.matrixError = isWhole ? 0 : parent.matrixError + ERROR_A_MOTION;
    const shift = parent.image(motion.shift);
    this.x = shift.x;
    this.y = shift.y;
    this.error = shift.error;
    if (this.matrixError + this.error > 0)
      this.history = { earlier: parent.history ?? parent, motion, values: undefined };
    if (this.history || route) this.links = parent.links + 1;
  }

  /** The tile that light enters when it meets a span of this one and goes on. */
  beyond(span: MeshSpan): Tile {
    const { settings, route: earlier } = this;
    if (!settings.keepsRoutes) return new Tile(settings, this, span.motion);
    const jumps =
      earlier?.jumps && span.jump ? plus(earlier.jumps, span.jump) : (earlier?.jumps ?? span.jump);
    return new Tile(settings, this, span.motion, { span, earlier, jumps });
  }

  /** The tile as a lamp at one of its points would see it, with that point as the origin. */
  seenFrom(point: LazyVector): Tile {
    return new Tile(this.settings, this, translation(opposite(point)));
  }

  image(point: LazyVector): LazyVector {
    return new Image(this, point, 1);
  }

  /** The image of a direction, which no shift moves. */
  turned(vector: LazyVector): LazyVector {
    return new Image(this, vector, 0);
  }

  /** Roughly, the point of the maze that has this image. */
  preimage(x: number, y: number): Point<number> {
    const [u, v] = [x - this.x, y - this.y];
    return [this.handedness * (this.d * u - this.b * v), this.handedness * (this.a * v - this.c * u)];
  }

  /** Each link of the history keeps its value, as the cones that split off there will want it too. */
  at<T extends SizedScalar<T>>(precision: Precision<T>): Isometry<T> {
    const pending: History[] = [];
    let base = this.history ?? (this as Tile);
    for (; !(base instanceof Tile || base.values?.has(precision)); base = base.earlier) pending.push(base);
    let isometry =
      base instanceof Tile ? base.wholeAt(precision) : (base.values?.get(precision) as Isometry<T>);
    for (const link of pending.reverse()) {
      const { first, second, shift } = link.motion;
      const [[a, c], [b, d], moved] = [first, second, shift].map((each) =>
        apply(isometry.matrix, each.at(precision)),
      );
      isometry = { matrix: [a, b, c, d], shift: plus(moved, isometry.shift) };
      link.values = (link.values ?? new Map()).set(precision, isometry);
      this.settings.onEvaluate(6 * isometry.shift[0].digits);
    }
    return isometry;
  }

  /** For a tile whose doubles are exact. */
  private wholeAt<T extends SizedScalar<T>>(precision: Precision<T>): Isometry<T> {
    const whole = (x: number, y: number): Point<T> => pointAt(precision, asReals([x, y]));
    return { matrix: [...whole(this.a, this.b), ...whole(this.c, this.d)], shift: whole(this.x, this.y) };
  }
}

class Image implements LazyVector {
  readonly x: number;
  readonly y: number;
  readonly error: number;
  private readonly tile: Tile;
  private readonly source: LazyVector;
  private readonly shifts: 0 | 1;

  constructor(tile: Tile, source: LazyVector, shifts: 0 | 1) {
    this.x = tile.a * source.x + tile.b * source.y + shifts * tile.x;
    this.y = tile.c * source.x + tile.d * source.y + shifts * tile.y;
    const size = sizeOf(source);
    const inherited = shifts * tile.error + tile.matrixError * size + 2 * LARGEST_ENTRY * source.error;
    this.error = errorOf(LARGEST_ENTRY * size + shifts * sizeOf(tile), inherited);
    this.tile = tile;
    this.source = source;
    this.shifts = shifts;
  }

  at<T extends SizedScalar<T>>(precision: Precision<T>): Point<T> {
    if (this.error === 0) return pointAt(precision, asReals([this.x, this.y]));
    const { matrix, shift } = this.tile.at(precision);
    const turned = apply(matrix, this.source.at(precision));
    return this.shifts === 0 ? turned : plus(turned, shift);
  }
}
