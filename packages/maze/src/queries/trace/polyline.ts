import { isTurn, Stepper } from "../../core/rules/stepper.js";
import { MazeError } from "../../errors/maze-error.js";
import { isRecord } from "../../errors/record.js";
import type { AnyMaze } from "../../geometry/any-maze.js";
import { DoubleStepper } from "../../geometry/plane/doubles/stepper.js";
import type { PlaneState } from "../../geometry/plane/leg.js";
import { PlaneRay } from "../../geometry/plane/ray.js";
import { PlaneVertex } from "../../geometry/plane/unit-square.js";

import { asReals } from "../../numbers/real-vector.js";
import { OPTION_NAMES, Options, refuseSlips, requireOnly } from "../options.js";
import { type ChosenRay, chooseRay, type GivenRay } from "./choose-ray.js";
import { exactRay } from "./exact-ray.js";
import { PolylineWriter } from "./polyline-writer.js";
import { RayQuery } from "./ray-query.js";
import type { Polyline } from "./results.js";

const NAMES = /* @__PURE__ */ [...OPTION_NAMES.ray, ...OPTION_NAMES.polyline];
/** So many digits tell any two doubles apart. */
const DOUBLE_DIGITS = 17;

/**
 * Finds the polylines of one maze. Doubles make the plain bounces. Wherever they are in doubt, the certified stepper
 * repeats their bounces, which needs no search, and decides the next event itself.
 */
export class Polylines {
  private readonly maze: AnyMaze;
  private readonly doubles: DoubleStepper;
  private readonly writer: PolylineWriter;

  constructor(maze: AnyMaze) {
    this.maze = maze;
    this.doubles = new DoubleStepper(maze.plane);
    this.writer = new PolylineWriter(maze.plane);
  }

  find(given: GivenRay, written: GivenRay): Polyline {
    const { maze, doubles, writer } = this;
    requireOnly(written, NAMES);
    refuseSlips(given, NAMES);
    const horizon = new Options(written, maze.limits, given).count("bounces", 0);
    if (horizon === undefined) throw noBounces();
    const chosen = chooseRay(maze.maze, given, written);

    let certified = this.launch(chosen);
    let fate: Polyline["fate"] = "undecided";
    let mayBePeriodic = false;
    // What lies at the start is the certified stepper's to meet.
    let isArriving = chosen.meetsStart;
    while (fate === "undecided" && writer.bounces < horizon) {
      const event = isArriving ? "doubt" : doubles.step(true);
      isArriving = false;
      if (event === "mirror") writer.addBounce(doubles.pointX, doubles.pointY, doubles.span);
      else if (event === "doubt") {
        certified ??= this.certify(chosen);
        // The doubt may be due only to the errors that have built up, so doubles try once more without them.
        if (!certified.catchUp()) fate = certified.step(horizon);
        doubles.resume(certified.state);
      } else {
        if (event === "absorbed") writer.addPoint(doubles.pointX, doubles.pointY);
        fate = event;
      }
      mayBePeriodic ||= writer.bounces > 0 && doubles.mayBeOnFirstLine();
    }
    const isPeriodic = fate === "undecided" && mayBePeriodic && this.isPeriodic(chosen, horizon);
    return writer.finish(isPeriodic ? "periodic" : fate, doubles.x, doubles.y);
  }

  /** Starts the doubles and the writer. The certified ray is made only if the ray is not given in doubles. */
  private launch(chosen: ChosenRay): CertifiedRay | undefined {
    const { doubles, writer } = this;
    const x = doubleIn(chosen.start, 0);
    const y = doubleIn(chosen.start, 1);
    if (doubles.launch(x, y, doubleIn(chosen.direction, 0), doubleIn(chosen.direction, 1))) {
      writer.begin(x, y);
      return undefined;
    }
    const certified = this.certify(chosen);
    writer.begin(...certified.pointOf(certified.state));
    doubles.launchFrom(certified.state);
    return certified;
  }

  private certify(chosen: ChosenRay): CertifiedRay {
    let ray = this.exactRay(chosen);
    if (!(ray instanceof PlaneRay)) {
      const { point, direction } = ray.read(ray.start);
      ray = new PlaneRay(this.maze.plane, asReals(point), asReals(direction), DOUBLE_DIGITS);
    }
    return new CertifiedRay(ray, chosen.meetsStart, this.writer);
  }

  private isPeriodic(chosen: ChosenRay, horizon: number): boolean {
    const { cache, limits } = this.maze;
    const query = new RayQuery(this.exactRay(chosen), chosen.meetsStart, cache, new Options({}, limits));
    return query.solve({ bounces: BigInt(horizon), bindsExactLeaps: true }).outcome.fate === "periodic";
  }

  private exactRay(chosen: ChosenRay): ReturnType<AnyMaze["ray"]> {
    return this.maze.ray(exactRay(chosen, this.maze.limits, true), DOUBLE_DIGITS);
  }
}

/** The certified state of a polyline's ray, which lags behind the doubles until they need it. */
class CertifiedRay {
  state: PlaneState;
  private readonly ray: PlaneRay;
  private readonly stepper: Stepper<PlaneState, PlaneRay["geometry"]["spans"][number]>;
  private readonly writer: PolylineWriter;

  constructor(ray: PlaneRay, meetsStart: boolean, writer: PolylineWriter) {
    this.state = ray.start;
    this.ray = ray;
    this.stepper = new Stepper(ray.geometry, true, meetsStart ? ray.start : undefined);
    this.writer = writer;
  }

  /** Repeats the bounces that doubles have made since its state. False if there were none. */
  catchUp(): boolean {
    const { geometry } = this.ray;
    const first = Number(this.state.bounces);
    for (let bounce = first; bounce < this.writer.bounces; bounce++) {
      const span = geometry.spans[this.writer.spanOf(bounce)];
      this.state = geometry.bounce({ ...this.state, position: span }, span);
    }
    return first < this.writer.bounces;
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
    const spans = event.spans.slice(0, horizon - writer.bounces);
    for (const span of spans) {
      this.state = this.ray.geometry.bounce(this.state, span);
      writer.addBounce(...this.pointOf(this.state), span.index);
    }
    return "undecided";
  }

  pointOf(state: PlaneState): [x: number, y: number] {
    const { position } = state;
    const [x, y] = position instanceof PlaneVertex ? position.point : this.ray.read(state).point;
    return [x.toNumber(), y.toNumber()];
  }
}

/** One coordinate of a vector that is written in doubles, and otherwise NaN. */
function doubleIn(vector: unknown, axis: 0 | 1): number {
  let value: unknown;
  if (Array.isArray(vector)) value = vector.length === 2 ? vector[axis] : undefined;
  else if (isRecord(vector) && Object.keys(vector).length === 2) value = axis === 0 ? vector.x : vector.y;
  return typeof value === "number" ? value : Number.NaN;
}

function noBounces(): MazeError {
  const cure = { advice: "say how many to follow", options: ["bounces"] };
  return new MazeError("bad-value", "a polyline needs a number of bounces", { path: "bounces" }, cure);
}
