import { edgeOf } from "../surface/labels.js";
import type { Triangle } from "../types.js";
import type { WorkCounter } from "../work-counter.js";
import { History, type StreetSpiral } from "./history.js";
import { Junctions } from "./junctions.js";
import { type Register, Registers } from "./registers.js";
import {
  along,
  type Bit,
  type Curb,
  curbAt,
  opposite,
  other,
  type Street,
  type StreetShape,
  sideOf,
  streetOf,
} from "./street.js";

/** A register that always holds 0. */
const ZERO: Register = 0;

/**
 * A curve as streets that meet three at a junction. At first each edge is a street and each triangle
 * a junction. Every crossing lies in exactly one street at all times.
 */
export class StreetComplex {
  readonly registers: Registers;
  readonly junctions: Junctions;
  readonly history = new History();
  /** For each street, its number of lanes. One that has lost them all stays listed. */
  readonly widths: Register[] = [];
  /** For each street, the number that it began with. */
  readonly firstWidths: bigint[] = [];
  /** The streets whose ends have met. The others are strips. */
  readonly shapes = new Map<Street, StreetShape>();
  readonly #work: WorkCounter;

  constructor(triangles: readonly Triangle[], weights: readonly bigint[], work: WorkCounter) {
    this.registers = new Registers(1, 4 * weights.length);
    this.junctions = new Junctions(weights.length);

    this.#work = work;
    for (const weight of weights) this.addStreet(weight);
    this.#linkTriangles(triangles, weights.length);
    for (let edge = 0; edge < weights.length; edge++) {
      if (weights[edge] !== 0n) continue;
      if (this.junctions.has(curbAt(edge, 0, 0))) this.dissolve(curbAt(edge, 0, 0));
      if (this.junctions.has(curbAt(edge, 1, 0))) this.dissolve(curbAt(edge, 1, 0));
    }
  }

  /** Makes a street with loose ends. */
  addStreet(lanes: bigint): Street {
    this.widths.push(this.#holding(lanes));
    this.firstWidths.push(lanes);
    this.junctions.reserve(this.widths.length);
    this.#work.tick();
    return this.widths.length - 1;
  }

  /** The register for the width of a curb's street. */
  widthAt(curb: Curb): Register {
    return this.widths[streetOf(curb)];
  }

  /** Lengthens the guest by a pass through the host, or a spiral of them, on lanes taken from the host's side. */
  extend(guest: Curb, host: Curb, spiral?: StreetSpiral): void {
    const width = this.widthAt(host);
    if (spiral) this.registers.set(width, this.registers.get(width) - spiral.turns * spiral.width);
    else this.registers.subtract(width, width, this.widthAt(guest));
    this.history.push(guest, host, spiral);
    this.#work.tick();
  }

  /** Joins a street's two ends, so that these two curbs run into each other. */
  close(a: Curb, b: Curb): void {
    this.shapes.set(streetOf(a), sideOf(a) === sideOf(b) ? "annulus" : "moebius");
  }

  /** Removes the junction at an end that no strand uses: its other two ends run into each other. */
  dissolve(unused: Curb): void {
    const { junctions } = this;
    const a = junctions.round(unused);
    const b = junctions.round(opposite(unused));
    junctions.unlink(unused);
    if (this.registers.isZero(this.widthAt(a))) return;
    if (streetOf(a) === streetOf(b)) this.close(a, b);
    else {
      this.extend(a, b);
      junctions.replace(along(b), a);
    }
  }

  /**
   * Turns a junction into three forks, by making a street of no length out of each corner. A fork is
   * a junction with a corner that no strand turns, its cusp.
   *
   *        | |                | |
   *       /   \      =>      // \\
   *     --     --          --=====--
   */
  splitIntoForks(curb: Curb): void {
    const { junctions } = this;
    const second = junctions.nextCorner(curb);
    const streets = [curb, second, junctions.nextCorner(second)].map((corner) => {
      const lanes = this.registers.get(junctions.turning(corner));
      const street = this.addStreet(lanes);
      junctions.link(curbAt(street, 1, 0), junctions.round(corner), this.#holding(lanes));
      junctions.link(curbAt(street, 0, 0), corner, junctions.turning(corner));
      return street;
    });
    for (let i = 0; i < 3; i++)
      junctions.link(curbAt(streets[i], 1, 1), curbAt(streets[(i + 1) % 3], 0, 1), ZERO);
  }

  #holding(value: bigint): Register {
    const register = this.registers.create();
    this.registers.set(register, value);
    return register;
  }

  #linkTriangles(triangles: readonly Triangle[], edgeCount: number): void {
    const freeEnds = new Int8Array(edgeCount).fill(-1);
    const tailOf = (label: number): Curb => {
      const edge = edgeOf(label);
      // An edge's first use picks its end by its direction. The second takes the other end, twisted or not.
      const end = (freeEnds[edge] >= 0 ? freeEnds[edge] : label < 0 ? 0 : 1) as Bit;
      freeEnds[edge] = other(end);
      return curbAt(edge, end, label < 0 ? 1 : 0);
    };
    for (const labels of triangles) {
      const a = tailOf(labels[0]);
      const b = tailOf(labels[1]);
      const c = tailOf(labels[2]);
      this.#linkCorner(a, b, c);
      this.#linkCorner(b, c, a);
      this.#linkCorner(c, a, b);
    }
  }

  /** Links the head of side a to the tail of side b. Of their strands, (a + b - c) / 2 join the two. */
  #linkCorner(a: Curb, b: Curb, c: Curb): void {
    const { registers } = this;
    const turning = registers.create();
    registers.add(turning, this.widthAt(a), this.widthAt(b));
    registers.subtract(turning, turning, this.widthAt(c));
    registers.halve(turning);
    this.junctions.link(opposite(a), b, turning);
  }
}
