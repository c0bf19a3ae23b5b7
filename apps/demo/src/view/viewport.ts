import { abs, floorDivide } from "@mirror-maze/integers";
import { type Direction, type Maze, type Point, Rational } from "@mirror-maze/maze";
import type { Exact } from "@mirror-maze/maze/real";
import {
  type ExactPoint,
  exp2,
  largest,
  minus,
  nearby,
  plus,
  rough,
  share,
  times,
} from "../numbers/exact.js";
import { clip, type Fixed } from "./clip.js";
import { type Lattice, lattices } from "./lattices.js";

/** A position on the canvas, y down. */
export type Pixel = readonly [x: number, y: number];

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Camera {
  /** Exact, so a maze may lie any distance from the origin. */
  readonly centre: Point;
  /** The binary logarithm of the pixels in a unit. */
  readonly zoom: number;
}

/** The point at infinity that lies from `from` towards `direction`. */
export interface FarPoint {
  readonly from: ExactPoint;
  readonly direction: ExactPoint | Direction;
}

/** A point in the maze's coordinates that has been rounded for drawing. */
export type DoublePoint = Point<number>;

/** A point, a segment or a convex polygon. Some of its corners may lie at infinity. */
export type Shape = readonly (ExactPoint | DoublePoint | FarPoint)[];

/** In doublings: far enough for any number that a maze may hold. */
export const FURTHEST_ZOOM = 70_000;

const SUBPIXELS = 256;

/** Maps between a maze's exact coordinates and the canvas. */
export class Viewport {
  readonly lattice: Lattice;
  /** 1 if y grows up the canvas, and -1 if down. */
  readonly up: 1 | -1;
  private readonly unitsPerSubpixel: Rational;
  private readonly subpixelsPerUnit: number;
  private readonly origin: Fixed;
  private readonly reach: bigint;
  private readonly known = new WeakMap<ExactPoint | DoublePoint, Fixed>();

  constructor(
    readonly camera: Camera,
    readonly size: Size,
    private readonly axes: Pick<Maze, "lattice" | "yDown">,
  ) {
    const { lattice, yDown } = axes;
    this.lattice = lattices[lattice];
    this.up = yDown ? -1 : 1;
    this.unitsPerSubpixel = exp2(-camera.zoom - Math.log2(SUBPIXELS));
    this.subpixelsPerUnit = 1 / this.unitsPerSubpixel.toNumber();
    this.origin = [this.scaled(camera.centre[0]), this.scaled(camera.centre[1])];
    this.reach = BigInt(Math.ceil(size.width + size.height) * SUBPIXELS);
  }

  /** Where a point lies; undefined if it is far out of sight. */
  pixel(point: ExactPoint): Pixel | undefined {
    return this.outline([point])[0];
  }

  /** Whether a point is on the canvas, at least `margin` pixels from its edges. */
  shows(point: ExactPoint, margin = 0): boolean {
    const [x, y] = this.pixel(point) ?? [-1, -1];
    return Math.min(x, y, this.size.width - x, this.size.height - y) >= margin;
  }

  /** The part of a segment or a convex polygon that is near the canvas; empty if there is none. */
  outline(corners: Shape): Pixel[] {
    const fixed = corners.map((corner) => ("from" in corner ? this.beyond(corner) : this.fixed(corner)));
    return clip(fixed, this.reach).map(([x, y]) => {
      const [right, down] = this.slant(Number(x) / SUBPIXELS, Number(y) / SUBPIXELS);
      return [this.size.width / 2 + right, this.size.height / 2 + down];
    });
  }

  /** The unit vector on the canvas for a direction of any size; (0, 0) for none. */
  heading(direction: ExactPoint | Direction): Pixel {
    const [right, down] = this.slant(...doubleDirection(direction));
    const length = Math.hypot(right, down) || 1;
    return [right / length, down / length];
  }

  /** The exact point under a pixel. */
  pointAt([x, y]: Pixel): Point {
    return plus(this.camera.centre, this.vector([x - this.size.width / 2, y - this.size.height / 2]));
  }

  /** The view in which everything lies moved by a vector of the maze. */
  movedBy(vector: Point): Viewport {
    return new Viewport({ ...this.camera, centre: minus(this.camera.centre, vector) }, this.size, this.axes);
  }

  /** The camera after the maze is dragged by some pixels. */
  panned(by: Pixel): Camera {
    return { ...this.camera, centre: minus(this.camera.centre, this.vector(by)) };
  }

  /** The camera after zooming by some doublings, with the point under `anchor` held exactly still. */
  zoomed(doublings: number, anchor: Pixel = [this.size.width / 2, this.size.height / 2]): Camera {
    const zoom = this.camera.zoom + doublings;
    const held = this.pointAt(anchor);
    const shrink = exp2(-zoom - Math.log2(SUBPIXELS)).divide(this.unitsPerSubpixel);
    return { zoom, centre: plus(held, times(minus(this.camera.centre, held), shrink)) };
  }

  private vector([right, down]: Pixel): Point {
    const y = (-down * this.up) / this.lattice.rise;
    const exact = (pixels: number) => new Rational(Math.round(pixels * SUBPIXELS));
    return times([exact(right - y * this.lattice.lean), exact(y)], this.unitsPerSubpixel);
  }

  private slant(x: number, y: number): Pixel {
    return [x + y * this.lattice.lean, -y * this.up * this.lattice.rise];
  }

  private scaled(given: Exact | number): bigint {
    if (typeof given === "number") {
      const product = given * this.subpixelsPerUnit;
      return Number.isFinite(product) ? BigInt(Math.floor(product)) : this.scaled(Rational.fromDouble(given));
    }
    const value = nearby(given, this.camera.zoom);
    const unit = this.unitsPerSubpixel;
    return floorDivide(value.numerator * unit.denominator, value.denominator * unit.numerator);
  }

  private fixed(point: ExactPoint | DoublePoint): Fixed {
    let fixed = this.known.get(point);
    if (fixed === undefined) {
      fixed = [this.scaled(point[0]) - this.origin[0], this.scaled(point[1]) - this.origin[1]];
      this.known.set(point, fixed);
    }
    return fixed;
  }

  private beyond({ from, direction }: FarPoint): Fixed {
    const [x, y] = this.fixed(from);
    const far = 4n * (abs(x) + abs(y) + this.reach);
    const [dx, dy] = wholeVector(direction);
    return [x + dx * far, y + dy * far];
  }
}

/** A direction of any size, scaled so that doubles can hold it. */
export function doubleDirection(direction: ExactPoint | Direction): DoublePoint {
  const [x, y] = wholeVector(direction);
  const longest = largest([abs(x), abs(y)]);
  return [share(x, longest), share(y, longest)];
}

function wholeVector(direction: ExactPoint | Direction): Direction {
  const [x, y] = [rough(direction[0]), rough(direction[1])];
  return [x.numerator * y.denominator, y.numerator * x.denominator];
}
