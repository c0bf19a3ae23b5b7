import { add, combine, type Int, multiply } from "@mirror-maze/integers";
import type { RayState } from "../../core/rules/geometry.js";
import { carried, passageOf } from "./glue.js";
import { cross, evaluate } from "./lattice.js";
import type { LatticeMotion, LatticeSpan } from "./lines.js";
import { type LatticeLine, type LatticePoint, meet } from "./point.js";

/**
 * A ray on its way through a lattice maze.
 *
 * In flight, dot(direction, point) grows steadily with time. At a bounce it drops by an integer that
 * depends only on the direction and the mirror's line. So the time flown is known from the point and the
 * sum of those drops, which is additive along the path just as the bounces are.
 */
export interface LatticeState extends RayState, LatticeLine {
  readonly point: LatticePoint;
  readonly drops: Int;
}

export function stateOf(
  rayLine: LatticeLine,
  point: LatticePoint,
  bounces: bigint,
  drops: Int,
): LatticeState {
  return {
    dx: rayLine.dx,
    dy: rayLine.dy,
    offset: rayLine.offset,
    unit: rayLine.unit,
    point,
    bounces,
    drops,
  };
}

export function launch(point: LatticePoint, dx: Int, dy: Int): LatticeState {
  return stateOf({ dx, dy, offset: cross(dx, dy, point.x, point.y), unit: point.w }, point, 0n, 0);
}

/** The state just after it bounces off a span through its point. */
export function bounce(state: LatticeState, { axis, level, motion }: LatticeSpan): LatticeState {
  if (motion) return pass(state, motion);
  const { dx, dy, unit } = state;
  const rayLine = {
    dx: evaluate(axis.mirroredX, dx, dy),
    dy: evaluate(axis.mirroredY, dx, dy),
    // The ray's distance from a point of the mirror changes only its sign.
    offset: combine(unit, multiply(evaluate(axis.shift, dx, dy), level), -1, state.offset),
    unit,
  };
  const drops = add(state.drops, multiply(evaluate(axis.drop, dx, dy), level));
  return stateOf(rayLine, state.point, state.bounces + 1n, drops);
}

function pass(state: LatticeState, motion: LatticeMotion): LatticeState {
  const { unit, point } = state;
  const { dx, dy, shift, drop } = passageOf(motion, state.dx, state.dy);
  const [x, y] = carried(motion, point.x, point.y, point.w);
  const rayLine = { dx, dy, offset: combine(unit, shift, 1, state.offset), unit };
  return stateOf(rayLine, { x, y, w: point.w }, state.bounces + 1n, add(state.drops, drop));
}

export function movedTo(state: LatticeState, point: LatticePoint): LatticeState {
  return stateOf(state, point, state.bounces, state.drops);
}

/** What a state has become when, some steps and drops later, it leaves a span on another line. */
export function later(
  state: LatticeState,
  rayLine: LatticeLine,
  { axis, level }: LatticeSpan,
  steps: bigint,
  drops: Int,
): LatticeState {
  return stateOf(rayLine, meet(rayLine, axis, level), state.bounces + steps, add(state.drops, drops));
}
