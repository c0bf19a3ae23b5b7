import { floorDivide } from "@mirror-maze/integers";
import {
  type Bit,
  endOf,
  inwardFrom,
  other,
  outwardTo,
  type Street,
  sideOf,
  streetOf,
} from "../tracing/street.js";
import type { Extension, FinalStreet, Tracing } from "../tracing/tracing.js";
import type { Crossing } from "../types.js";
import type { ArmSum } from "./arm-sum.js";

/** A crossing, as a street holds it or once held it. */
export interface Address {
  readonly street: Street;
  readonly lane: bigint;
  readonly index: bigint;
  /** The end that travel is towards. */
  readonly heading: Bit;
}

/** Follows a crossing forwards through the history, to the street that holds it in the end. */
export function addressOf(tracing: Tracing, { edge, position, direction }: Crossing): Address {
  let address: Address = { street: edge, lane: position, index: 0n, heading: direction === 1 ? 1 : 0 };
  for (;;) {
    const { street, lane } = address;
    const side = lane < tracing.boundOf(street, 0) ? 0 : 1;
    const depth = inwardFrom(side, lane);
    if (side === 1 && depth >= tracing.boundOf(street, 1)) return address;
    address = intoGuest(tracing, address, tracing.lossOf(street, side, depth));
  }
}

/**
 * Follows an address backwards through the history, to its edge. If `sum` is given, this adds to it `sign`
 * times the crossings passed on the way from the street's index 0 to the address. A way against the heading
 * counts as negative, so the difference for two addresses is the stretch between them.
 */
export function crossingOf(tracing: Tracing, address: Address, sum?: ArmSum, sign = 1n): Crossing {
  const { reaches } = tracing;
  while (address.index !== 0n || address.street >= tracing.edgeCount) {
    const end = address.index < 0n ? 0 : 1;
    const distance = outwardTo(end, address.index);
    const step = tracing.gainOf(address.street, end, distance);
    const turn = step.spiral ? (distance - reaches.get(step.before)) / hostLength(tracing, step) : 0n;
    if (sum) {
      const times = end === address.heading ? sign : -sign;
      sum.push([step.before, times], [step.near, times * (turn + 1n)]);
      if (turn > 0n) sum.push([step.far, times * turn]);
    }
    address = intoHost(tracing, address, step, turn);
  }
  const { street: edge, lane, heading } = address;
  // Arms are measured from just to the right of the edge, so a way to the right reaches this crossing first.
  if (heading === 0) sum?.push([tracing.edgeArm(edge), -sign]);
  return { edge, position: lane, direction: heading === 1 ? 1 : -1 };
}

/** The street of an address that {@link addressOf} gave. */
export function finalStreetOf(tracing: Tracing, { street }: Address): FinalStreet {
  return tracing.finalStreets.get(street) as FinalStreet;
}

/** The lane that is as far from one side as this lane is from the other. */
export function mirrorLane({ firstLane, width }: FinalStreet, lane: bigint): bigint {
  return 2n * firstLane + width - 1n - lane;
}

/** The address some steps on, and the signed number of times that the way passes from one end to the other. */
export function move(
  final: FinalStreet,
  { street, lane, index, heading }: Address,
  steps: bigint,
): { address: Address; laps: bigint } {
  const distance = outwardTo(heading, index) + steps;
  const laps = floorDivide(distance + final.reaches[other(heading)], final.length);
  const mirrored = final.shape === "moebius" && (laps & 1n) === 1n;
  return {
    address: {
      street,
      lane: mirrored ? mirrorLane(final, lane) : lane,
      index: outwardTo(heading, distance - laps * final.length),
      heading,
    },
    laps,
  };
}

function intoGuest(tracing: Tracing, { lane, index, heading }: Address, step: Extension): Address {
  const { reaches } = tracing;
  const { guest, host, spiral } = step;
  let depth = inwardFrom(sideOf(host), lane) - step.hostBound;
  let distance = reaches.get(step.before) + reaches.get(step.near) + outwardTo(other(endOf(host)), index);
  if (spiral) {
    distance += (depth / spiral.width) * hostLength(tracing, step);
    depth %= spiral.width;
  }
  return {
    street: streetOf(guest),
    lane: inwardFrom(sideOf(guest), step.guestBound + depth),
    index: outwardTo(endOf(guest), distance),
    heading: heading === endOf(host) ? other(endOf(guest)) : endOf(guest),
  };
}

function intoHost(
  tracing: Tracing,
  { lane, index, heading }: Address,
  step: Extension,
  turn: bigint,
): Address {
  const { reaches } = tracing;
  const { guest, host, spiral } = step;
  let depth = inwardFrom(sideOf(guest), lane) - step.guestBound;
  let distance = outwardTo(endOf(guest), index) - reaches.get(step.before) - reaches.get(step.near);
  if (spiral) {
    distance -= turn * hostLength(tracing, step);
    depth += turn * spiral.width;
  }
  return {
    street: streetOf(host),
    lane: inwardFrom(sideOf(host), step.hostBound + depth),
    index: outwardTo(other(endOf(host)), distance),
    heading: heading === endOf(guest) ? other(endOf(host)) : endOf(host),
  };
}

function hostLength({ reaches }: Tracing, { near, far }: Extension): bigint {
  return reaches.get(near) + reaches.get(far);
}
