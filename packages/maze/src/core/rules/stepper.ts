import { type Passage, passCorner } from "./corners.js";
import type { Contact, Geometry, LocalGeometry, RayState } from "./geometry.js";
import { isSmooth } from "./glue.js";
import { type Span, sideMet } from "./sides.js";

/** The ray goes on: after one plain bounce, off a mirror or through a glued span, or after any number at a corner. */
export interface Turn<F extends RayState = RayState, S extends Span = Span> extends Passage<F, S> {
  readonly kind: "mirror" | "through-corner";
  readonly arrival: F;
}

/** The ray ends. `state` is as it arrives, or as it was if nothing lies ahead. */
export type Stop<F extends RayState = RayState> =
  | { readonly kind: "absorbed" | "corner" | "escaped"; readonly state: F }
  | { readonly kind: "target"; readonly state: F; readonly target: number };

export function isTurn<F extends RayState, S extends Span>(event: Turn<F, S> | Stop<F>): event is Turn<F, S> {
  return event.kind === "mirror" || event.kind === "through-corner";
}

/** The rules of the maze, one event at a time. Every other method must agree with it. */
export class Stepper<
  F extends RayState = RayState,
  S extends Span = Span,
  G extends LocalGeometry<F, S> = Geometry<F, S>,
> {
  readonly geometry: G;
  readonly targetsStop: boolean;
  /** The state, if any, that has yet to meet what lies at its own point: the start, with `meetsStart`. */
  readonly arriving: F | undefined;

  constructor(geometry: G & LocalGeometry<F, S>, targetsStop = true, arriving?: F) {
    this.geometry = geometry;
    this.targetsStop = targetsStop;
    this.arriving = arriving;
  }

  next(state: F): Turn<F, S> | Stop<F> {
    const atStart = state === this.arriving ? this.meet(this.geometry.contactAt(state)) : undefined;
    // A ray that passes its start unturned is the same state again, so it goes on to the next event.
    if (atStart && (!isTurn(atStart) || atStart.spans.length > 0)) return atStart;
    const contact = this.geometry.cast(state, this.targetsStop);
    return (contact && this.meet(contact)) ?? { kind: "escaped", state };
  }

  /** Undefined if the contact holds nothing that acts. */
  private meet({ state, target, span, arms }: Contact<F, S>): Turn<F, S> | Stop<F> | undefined {
    const { geometry } = this;
    if (target !== undefined && this.targetsStop) return { kind: "target", state, target };
    if (arms) {
      const passage = passCorner(geometry, arms, state);
      if (!passage) return { kind: arms.some(isSmooth) ? "absorbed" : "corner", state };
      return { kind: "through-corner", arrival: state, state: passage.state, spans: passage.spans };
    }
    if (!span) return undefined;
    if (sideMet(span, geometry.side(span, state)) === "wall") return { kind: "absorbed", state };
    return { kind: "mirror", arrival: state, state: geometry.bounce(state, span), spans: [span] };
  }
}
