import { facesMirror, type Passage, passCorner } from "./corners.js";
import type { Contact, Flight, Geometry, LocalGeometry, Span } from "./geometry.js";

/** The ray goes on: after one plain bounce off a mirror, or after any number at a corner. */
export interface Turn<F extends Flight, S extends Span> extends Passage<F, S> {
  readonly kind: "mirror" | "through-corner";
  readonly arrival: F;
}

/** The ray ends. `flight` is as it arrives, or as it was if nothing lies ahead. */
export type Stop<F extends Flight> =
  | { readonly kind: "absorbed" | "corner" | "escaped"; readonly flight: F }
  | { readonly kind: "target"; readonly flight: F; readonly target: number };

export function isTurn<F extends Flight, S extends Span>(event: Turn<F, S> | Stop<F>): event is Turn<F, S> {
  return event.kind === "mirror" || event.kind === "through-corner";
}

/** The rules of the maze, one event at a time. Every other method must agree with it. */
export class Stepper<F extends Flight, S extends Span, G extends LocalGeometry<F, S> = Geometry<F, S>> {
  readonly geometry: G;
  readonly targetsStop: boolean;
  /** The flight, if any, that has yet to meet what lies at its own point: the start, with `meetsStart`. */
  readonly arriving: F | undefined;

  constructor(geometry: G & LocalGeometry<F, S>, targetsStop = true, arriving?: F) {
    this.geometry = geometry;
    this.targetsStop = targetsStop;
    this.arriving = arriving;
  }

  next(flight: F): Turn<F, S> | Stop<F> {
    const atStart = flight === this.arriving ? this.meet(this.geometry.contactAt(flight)) : undefined;
    // A ray that passes its start unturned is the same flight again, so it goes on to the next event.
    if (atStart && (!isTurn(atStart) || atStart.spans.length > 0)) return atStart;
    const contact = this.geometry.cast(flight, this.targetsStop);
    return (contact && this.meet(contact)) ?? { kind: "escaped", flight };
  }

  /** Undefined if the contact holds nothing that acts. */
  private meet({ flight, target, span, arms }: Contact<F, S>): Turn<F, S> | Stop<F> | undefined {
    const { geometry } = this;
    if (target !== undefined && this.targetsStop) return { kind: "target", flight, target };
    if (arms) {
      const passage = passCorner(geometry, arms, flight);
      if (!passage) return { kind: "corner", flight };
      return { kind: "through-corner", arrival: flight, flight: passage.flight, spans: passage.spans };
    }
    if (!span) return undefined;
    if (!facesMirror(geometry, span, flight)) return { kind: "absorbed", flight };
    return { kind: "mirror", arrival: flight, flight: geometry.bounce(flight, span), spans: [span] };
  }
}
