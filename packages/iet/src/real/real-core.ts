import type { Real } from "@mirror-maze/reals";
import { CoordinateTable } from "./coordinate-table.js";
import type { Grid } from "./grid.js";
import { isRepeat, type RealTable } from "./input.js";
import { Trajectories } from "./trajectories.js";
import { Translations } from "./translations.js";

/** What real exchanges that differ only in their options share. Each part is made when a query first needs it. */
export class RealCore {
  readonly table: RealTable;
  readonly open: boolean;
  readonly alwaysRound: boolean;
  #map: Translations | undefined;
  #trajectories: Trajectories | undefined;
  #weights: CoordinateTable | undefined;
  #inverse: RealCore | undefined;
  #stopped: { readonly at: Real; readonly trajectories: Trajectories } | undefined;

  constructor(table: RealTable, open: boolean, alwaysRound = false) {
    this.alwaysRound = alwaysRound;
    this.table = table;
    this.open = open;
    for (const piece of table.pieces) Object.freeze(piece);
    Object.freeze(table.pieces);
  }

  get map(): Translations {
    const { size, pieces, top } = this.table;
    this.#map ??= new Translations(
      size,
      pieces.map(({ start, length, target }) => {
        return { start, end: start.add(length), shift: target.subtract(start), open: this.open };
      }),
      top,
    );
    return this.#map;
  }

  get trajectories(): Trajectories {
    this.#trajectories ??= new Trajectories(this.map, this.alwaysRound);
    return this.#trajectories;
  }

  get weights(): CoordinateTable {
    this.#weights ??= new CoordinateTable(this.table.pieces.map((piece) => piece.weight));
    return this.#weights;
  }

  get inverse(): RealCore {
    if (this.#inverse) return this.#inverse;
    const { size, pieces, top, bottom } = this.table;
    const turned = pieces.map((piece) => ({ ...piece, start: piece.target, target: piece.start }));
    this.#inverse = new RealCore(
      { size, pieces: turned, top: bottom, bottom: top },
      this.open,
      this.alwaysRound,
    );
    this.#inverse.#inverse = this;
    return this.#inverse;
  }

  /** The orbits of the same map, except that they exit at y. */
  stoppingAt(y: Real): Trajectories {
    if (this.map.pieceAt(y) < 0) return this.trajectories;
    if (!this.#stopped || !isRepeat(y, this.#stopped.at)) {
      this.#stopped = { at: y, trajectories: new Trajectories(this.map.without(y), this.alwaysRound) };
    }
    return this.#stopped.trajectories;
  }

  /** All the grids that are kept, the inverse's included. */
  get grids(): Grid[] {
    return [this, this.#inverse]
      .flatMap((core) => (core ? [core.#trajectories, core.#stopped?.trajectories] : []))
      .flatMap((trajectories) => trajectories?.grids ?? []);
  }
}
