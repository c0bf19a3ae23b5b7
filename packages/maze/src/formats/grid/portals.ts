import { MazeError, type Place } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";

/** Pairs the portals of a grid. Each symbol of a portal must stand in just two cells. */
export class PortalPairs {
  private readonly bySymbol = new Map<string, { readonly segments: number[]; readonly place: Place }>();

  add(symbol: string, segment: number, place: Place): void {
    const portal = this.bySymbol.get(symbol) ?? { segments: [], place };
    this.bySymbol.set(symbol, portal);
    if (portal.segments.push(segment) <= 2) return;
    const problem = `the portal ${quote(symbol)} stands in a third cell`;
    throw new MazeError("bad-value", problem, place, "give each pair a character of its own");
  }

  /** Whether a symbol has stood in a cell already. */
  has(symbol: string): boolean {
    return this.bySymbol.has(symbol);
  }

  pairs(): [number, number][] {
    return Array.from(this.bySymbol, ([symbol, { segments, place }]) => {
      if (segments.length === 2) return [segments[0], segments[1]];
      throw new MazeError(
        "bad-value",
        `the portal ${quote(symbol)} has no partner`,
        place,
        "put it in a second cell",
      );
    });
  }
}
