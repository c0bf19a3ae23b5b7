import { Real } from "@mirror-maze/reals";
import type { OpenRange } from "../../../core/exchange/exchange.js";
import type { TracedBeam } from "../beam/beam.js";
import { UNDECIDED } from "../beam/endings.js";

/** For each stretch that may be kept, so many are looked at, since neighbours often join. */
const LOOKS_A_STRETCH = 16;

/** A stretch of the opening, and the part that all its rays belong to, if there is one. */
export interface Stretch extends OpenRange<Real> {
  readonly part: number | undefined;
}

/**
 * The whole opening in order, cut into at most `most` stretches of one part, the widest found, and the mixed ones
 * between. The parts may alternate exponentially often.
 */
export function stretchesOf({ light, endings }: TracedBeam, most: number): Stretch[] {
  const zero = Real.from(0);
  if (endings.length === 1) return [{ low: zero, high: light.breadth, part: 0 }];
  const parts = new Map(endings.map((ending, part) => [ending, part]));
  const found: Stretch[] = [];
  let isWhole = true;
  for (const strip of widestFirst(light.strips)) {
    for (const { low, high } of light.rangesOf(strip)) {
      isWhole &&= found.length < LOOKS_A_STRETCH * most;
      if (!isWhole) break;
      found.push({ low, high, part: parts.get(strip.ending) });
    }
  }
  // The strips leave out only light that is undecided.
  const known = tiled(found, light.breadth, isWhole ? parts.get(UNDECIDED) : undefined);
  const kept = widestFirst(known.filter(({ part }) => part !== undefined)).slice(0, most);
  return tiled(kept, light.breadth, undefined);
}

function widestFirst<Item extends OpenRange<Real>>(items: readonly Item[]): Item[] {
  return items
    .map((item) => ({ item, width: item.high.subtract(item.low) }))
    .sort((a, b) => b.width.compare(a.width))
    .map(({ item }) => item);
}

/** The stretches in order, with the gaps given to one part, and neighbours of the same part joined. */
function tiled(stretches: Stretch[], breadth: Real, gapPart: number | undefined): Stretch[] {
  const tiles: Stretch[] = [];
  const extend = (high: Real, part: number | undefined): void => {
    const last = tiles.at(-1);
    const low = last?.high ?? Real.from(0);
    if (high.equals(low)) return;
    if (last && last.part === part) tiles[tiles.length - 1] = { ...last, high };
    else tiles.push({ low, high, part });
  };
  for (const { low, high, part } of stretches.sort((a, b) => a.low.compare(b.low))) {
    extend(low, gapPart);
    extend(high, part);
  }
  extend(breadth, gapPart);
  return tiles;
}
