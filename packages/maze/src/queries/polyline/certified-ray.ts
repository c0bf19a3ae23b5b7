import { isTurn, Stepper } from "../../core/rules/stepper.js";
import type { PlaneState } from "../../geometry/plane/leg.js";
import type { PlaneRay } from "../../geometry/plane/ray.js";
import type { PlaneSpan } from "../../geometry/plane/span.js";
import { PlaneVertex } from "../../geometry/plane/unit-square.js";
import type { Point } from "../../numbers/vector.js";
import type { Polyline } from "../trace/results.js";
import { inDoubles } from "./passages.js";
import type { PolylineWriter } from "./writer.js";

/** The certified state of a polyline's ray, in a maze that does not repeat. It lags until the doubles need it. */
export class CertifiedRay {
  state: PlaneState;
  private readonly ray: PlaneRay;
  private readonly stepper: Stepper<PlaneState, PlaneSpan>;
  private readonly writer: PolylineWriter;

  constructor(ray: PlaneRay, meetsStart: boolean, writer: PolylineWriter) {
    this.state = ray.start;
    this.ray = ray;
    this.stepper = new Stepper(ray.geometry, true, meetsStart ? ray.start : undefined);
    this.writer = writer;
  }

  /** Repeats the bounces that doubles have made since its state. False if there were none. */
  catchUp(): boolean {
    const { spans, bounces } = this.writer;
    const first = Number(this.state.bounces);
    for (let bounce = first; bounce < bounces; bounce++) {
      const span = spans[bounce] as PlaneSpan;
      this.state = this.ray.geometry.bounce({ ...this.state, position: span }, span);
    }
    return first < bounces;
  }

  /** Writes the next event, or as many of a corner's bounces as come by the horizon. */
  step(horizon: number): Polyline["fate"] {
    const { writer } = this;
    const event = this.stepper.next(this.state);
    if (!isTurn(event)) {
      if (event.kind !== "escaped") writer.addPoint(...this.pointOf(event.state));
      return event.kind;
    }
    this.state = event.arrival;
    for (const span of event.spans.slice(0, horizon - writer.bounces)) {
      this.state = this.ray.geometry.bounce(this.state, span);
      writer.addBounce(...this.pointOf(this.state), span);
    }
    return "undecided";
  }

  pointOf(state: PlaneState): Point<number> {
    const { position } = state;
    return inDoubles(position instanceof PlaneVertex ? position.point : this.ray.read(state).point);
  }
}
