import { tracePath } from "@mirror-maze/maze";
import { onLattice, reductionOf } from "./layers.js";
import { type Revision, remember } from "./remember.js";

/** The user's ray as it leaves a mirror. It has no value if it leaves from a corner, or never meets a mirror. */
export interface RayMark {
  readonly bounce: bigint;
  readonly value?: bigint;
  readonly frame?: number;
  /** The piece that holds the value, and the value at the next bounce; absent if the exchange ends here. */
  readonly piece?: number;
  readonly next?: bigint;
}

const pathOf = remember(({ maze }: Revision) => tracePath(onLattice(maze)));

export function rayMark(input: Revision & { bounce: bigint }): RayMark {
  const reduction = reductionOf(input);
  const path = pathOf(input);
  const valueAt = (bounce: bigint) => {
    const { point, direction } = path.atBounce(bounce);
    return reduction.valueFor({ start: point, direction });
  };
  // A ray that starts in the open has no value until its first bounce.
  const first = valueAt(0n) === undefined && path.outcome.bounces > 0n ? 1n : 0n;
  const bounce = input.bounce > first ? input.bounce : first;
  const start = valueAt(first);
  // Two frames can share a direction, and only the exchange knows which comes next. It ends at a corner, though.
  const value =
    (start === undefined ? undefined : reduction.exchange.iterate(start, bounce - first)) ?? valueAt(bounce);
  if (value === undefined) return { bounce };
  const piece = reduction.exchange.pieces.findIndex(
    ({ start, length }) => value >= start && value < start + length,
  );
  const onward = piece < 0 ? {} : { piece, next: reduction.exchange.apply(value) };
  return { bounce, value, frame: reduction.frameOf(value), ...onward };
}
