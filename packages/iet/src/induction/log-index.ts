import type { Int } from "@mirror-maze/integers";
import type { Ledger } from "./ledger.js";
import type { WholeOrbit } from "./query.js";
import type { StepLinks } from "./step-links.js";
import type { Walk } from "./walk.js";

/** What a ledger holds: the labels' lengths, or the towers' heights, shifts, or sums of a list of weights. */
export type LedgerKey = "lengths" | "heights" | "shifts" | ArrayLike<Int>;

/** All that is kept only to make queries quick. It may be dropped at any time: no answer depends on it. */
export interface LogIndex {
  /** By batch. */
  readonly links: (StepLinks | undefined)[];
  readonly ledgers: Map<LedgerKey, Ledger>;
  /** What the links and ledgers take. */
  bytes: number;
  /** Callers often follow an orbit, or go to the end of a stretch, and then ask for its weight or visits. */
  latestOrbit?: WholeOrbit | undefined;
  latestStretch?: Walk;
}
