import { BYTES, WORK } from "../../../work/costs.js";
import { type MemoryAccount, MemoryClaim } from "../../../work/memory.js";
import { Meter, type MeterSettings } from "../../../work/meter.js";
import type { WorkOptions } from "../../../work/progress.js";
import type { Tile } from "../tile.js";
import type { Frontier } from "./frontier.js";

/** The steps that `aim` takes before it gives up, unless its `budget` says otherwise. */
export const defaultAimBudget = 200_000_000;

const METER: MeterSettings = {
  budget: defaultAimBudget,
  phase: "aiming",
  stepsAReport: 2 ** 15,
  units: "steps",
  leftOpen: "light still to follow",
  alternative: "ask for less",
};

/** Counts the work and the memory of one question. */
export class LightAccount {
  private readonly meter: Meter;
  private readonly claim: MemoryClaim;
  /** How many cones and rays have been followed. */
  taken = 0;
  /** The bytes of the tiles that were worked out beyond doubles: of all, and of the largest. */
  private evaluatedBytes = 0;
  private largestEvaluated = 0;
  private waiting = 0;
  private linksAlive = 0;

  constructor(options: WorkOptions, account: MemoryAccount) {
    this.meter = new Meter(options, METER);
    this.claim = new MemoryClaim(account, "following the light");
  }

  step(): void {
    this.meter.step();
  }

  /** Gives back the memory of a mesh and of all that was found in it. The work stays counted. */
  startAgain(): void {
    this.claim.keep(-this.claim.needed);
    this.evaluatedBytes = this.waiting = this.linksAlive = 0;
  }

  keepMesh(vertices: number): void {
    this.claim.keep(vertices * BYTES.meshVertex);
    this.check();
  }

  /** A shot or a patch. */
  keepResult(digits: number): void {
    this.claim.keep(BYTES.aimResult + digits);
    this.check();
  }

  /** A point of a shot's path. */
  keepPoint(digits: number): void {
    this.meter.step(WORK.tileExpanded + Math.ceil(digits));
    this.claim.keep(2 * (BYTES.fieldNumber + BYTES.fieldCoordinate) + digits);
  }

  /**
   * Counts a cone or a ray that is taken from the frontier. Depth first, all that waits shares the history of one
   * path. Nearest first, each may have its own.
   */
  take({ size, isRanked }: Frontier<unknown>, tile: Tile): void {
    if (isRanked) this.meter.step(WORK.coneRanked);
    this.waiting = size;
    this.linksAlive = Math.min(++this.taken, (isRanked ? size + 1 : 1) * tile.links);
    this.check();
  }

  /** Counts a tile that is worked out beyond doubles. */
  evaluate(digits: number): void {
    this.meter.step(WORK.tileExpanded + Math.ceil(digits));
    this.evaluatedBytes += BYTES.tileExpanded + digits;
    this.largestEvaluated = Math.max(this.largestEvaluated, BYTES.tileExpanded + digits);
    this.check();
  }

  private check(): void {
    const evaluated = Math.min(this.evaluatedBytes, this.linksAlive * this.largestEvaluated);
    this.claim.reserve(this.waiting * BYTES.cone + this.linksAlive * BYTES.coneBounce + evaluated);
  }
}
