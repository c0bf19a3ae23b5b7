import { limitError } from "../../../errors/limits.js";
import type { SolveOptions } from "../../../queries/lattice/results.js";
import { Meter, type Tariff } from "../../../work/meter.js";
import type { Tile } from "../numbers/tile.js";
import type { Frontier } from "./frontier.js";

/** The steps that `aim` takes before it gives up, unless its `budget` says otherwise. */
export const defaultAimBudget = 200_000_000;

const TARIFF: Tariff = {
  budget: defaultAimBudget,
  phase: "aiming",
  stepsAReport: 2 ** 15,
  units: "steps",
  leftOpen: "light still to follow",
  alternative: "ask for less",
};

const BYTES_A_VERTEX = 2500;
const BYTES_A_CONE = 1500;
const BYTES_A_LINK = 50;
const BYTES_A_RESULT = 1000;
const BYTES_AN_EXPANSION = 2500;
/** Working out a tile in full costs about this many steps, and one more for each digit. */
const STEPS_AN_EXPANSION = 50;
/** Measuring a cone and putting it in its place in the queue. */
const STEPS_A_RANKING = 24;

/** Counts the work and the memory of one question. */
export class Expenses {
  private readonly meter: Meter;
  private readonly maxMemory: number;
  /** The bytes that are held until the answer is given. */
  private kept = 0;
  private turns = 0;
  private bytesExpanded = 0;
  private largestExpansion = 0;
  private waiting = 0;
  private linksAlive = 0;

  constructor(options: Pick<SolveOptions, "budget" | "onProgress">, maxMemory: number) {
    this.meter = new Meter(options, TARIFF);
    this.maxMemory = maxMemory;
  }

  step(): void {
    this.meter.step();
  }

  keepMesh(vertices: number): void {
    this.kept += vertices * BYTES_A_VERTEX;
    this.check();
  }

  /** A shot or a patch. */
  keepResult(digits: number): void {
    this.kept += BYTES_A_RESULT + digits;
    this.check();
  }

  /** Counts a turn of the flood. The light that waits keeps alive one path's history, or if ranked one each. */
  turn({ size, isRanked }: Frontier<unknown>, tile: Tile): void {
    if (isRanked) this.meter.step(STEPS_A_RANKING);
    this.waiting = size;
    this.linksAlive = Math.min(++this.turns, (isRanked ? size + 1 : 1) * tile.depth);
    this.check();
  }

  expand(digits: number): void {
    this.meter.step(STEPS_AN_EXPANSION + Math.ceil(digits));
    this.bytesExpanded += BYTES_AN_EXPANSION + digits;
    this.largestExpansion = Math.max(this.largestExpansion, BYTES_AN_EXPANSION + digits);
    this.check();
  }

  private check(): void {
    const expansions = Math.min(this.bytesExpanded, this.linksAlive * this.largestExpansion);
    const bytes = this.kept + this.waiting * BYTES_A_CONE + this.linksAlive * BYTES_A_LINK + expansions;
    if (bytes <= this.maxMemory) return;
    throw limitError(
      "maxMemory",
      `following the light needs more than ${this.maxMemory.toLocaleString("en")} bytes`,
    );
  }
}
