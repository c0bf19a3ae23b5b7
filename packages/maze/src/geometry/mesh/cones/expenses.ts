import { BYTES, WORK } from "../../../work/costs.js";
import { type MemoryAccount, MemoryClaim } from "../../../work/memory.js";
import { Meter, type MeterSettings } from "../../../work/meter.js";
import type { WorkOptions } from "../../../work/progress.js";
import type { Tile } from "../numbers/tile.js";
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
export class Expenses {
  private readonly meter: Meter;
  private readonly claim: MemoryClaim;
  private turns = 0;
  private bytesExpanded = 0;
  private largestExpansion = 0;
  private waiting = 0;
  private linksAlive = 0;

  constructor(options: WorkOptions, account: MemoryAccount) {
    this.meter = new Meter(options, METER);
    this.claim = new MemoryClaim(account, "following the light");
  }

  step(): void {
    this.meter.step();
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

  /** Counts a turn of the flood. The light that waits keeps alive one path's history, or if ranked one each. */
  turn({ size, isRanked }: Frontier<unknown>, tile: Tile): void {
    if (isRanked) this.meter.step(WORK.coneRanked);
    this.waiting = size;
    this.linksAlive = Math.min(++this.turns, (isRanked ? size + 1 : 1) * tile.depth);
    this.check();
  }

  expand(digits: number): void {
    this.meter.step(WORK.tileExpanded + Math.ceil(digits));
    this.bytesExpanded += BYTES.tileExpanded + digits;
    this.largestExpansion = Math.max(this.largestExpansion, BYTES.tileExpanded + digits);
    this.check();
  }

  private check(): void {
    const expansions = Math.min(this.bytesExpanded, this.linksAlive * this.largestExpansion);
    this.claim.reserve(this.waiting * BYTES.cone + this.linksAlive * BYTES.coneBounce + expansions);
  }
}
