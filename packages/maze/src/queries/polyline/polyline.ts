import type { MazeRay } from "../../core/trace/ray.js";
import { MazeError } from "../../errors/maze-error.js";
import { isRecord } from "../../errors/record.js";
import type { AnyMaze } from "../../geometry/any-maze.js";
import type { LatticeRay } from "../../geometry/lattice/ray.js";
import { DoubleStepper } from "../../geometry/plane/doubles/stepper.js";
import { PlaneRay } from "../../geometry/plane/ray.js";
import type { Subdivision } from "../../model/subdivision.js";
import { type Exact, ZERO } from "../../numbers/exact.js";
import { asReals } from "../../numbers/real-vector.js";
import type { Point } from "../../numbers/vector.js";
import { OPTION_NAMES, Options, refuseSlips, requireOnly } from "../options.js";
import { type ChosenRay, chooseRay, type GivenRay } from "../trace/choose-ray.js";
import { exactRay } from "../trace/exact-ray.js";
import { RayQuery } from "../trace/ray-query.js";
import type { Polyline } from "../trace/results.js";
import { CertifiedRay } from "./certified-ray.js";
import { roundPath, solveWithin } from "./exact-path.js";
import { inDoubles } from "./passages.js";
import { PolylineWriter } from "./writer.js";

const NAMES = /* @__PURE__ */ [...OPTION_NAMES.ray, ...OPTION_NAMES.polyline];
const OF_TRACE = /* @__PURE__ */ new Set<string>([...OPTION_NAMES.trace, ...OPTION_NAMES.realTrace]);
/** So many digits tell any two doubles apart. */
const DOUBLE_DIGITS = 17;

/** What all polylines in one subdivision share. */
interface Tools {
  readonly doubles: DoubleStepper;
  readonly writer: PolylineWriter;
}

/** Finds the polylines of one maze. Doubles make the plain bounces, and exact methods decide where they are in doubt. */
export class Polylines {
  private readonly maze: AnyMaze;
  private readonly first: Tools;
  /** A maze that repeats may need other cells, for rays that start on a side of the first. */
  private readonly bySubdivision = new Map<Subdivision, Tools>();

  constructor(maze: AnyMaze) {
    this.maze = maze;
    this.first = this.toolsFor(maze.subdivisions.first.subdivision);
  }

  find(given: GivenRay, written: GivenRay): Polyline {
    const { maze, limits } = this.maze;
    requireOnly(written, NAMES);
    refuseSlips(given, NAMES);
    // A ray may hold a caller's own keys, but an option for `trace` beside it must not be quietly lost.
    for (const key in given) if (OF_TRACE.has(key)) requireOnly({ [key]: true }, NAMES);
    const horizon = new Options(written, limits, given).count("bounces", 0);
    if (horizon === undefined) throw noBounces();
    const chosen = chooseRay(maze, given, written);
    return maze.repeat?.length ? this.followAcrossCells(chosen, horizon) : this.follow(chosen, horizon);
  }

  /** At a doubt the certified stepper repeats the bounces so far, which needs no search, and decides the next event. */
  private follow(chosen: ChosenRay, horizon: number): Polyline {
    const { doubles, writer } = this.first;
    let certified = this.launch(chosen);
    let fate: Polyline["fate"] = "undecided";
    let mayBePeriodic = false;
    // What lies at the start is the certified stepper's to meet.
    let isArriving = chosen.meetsStart;
    while (fate === "undecided" && writer.bounces < horizon) {
      const event = isArriving ? "doubt" : doubles.step();
      isArriving = false;
      if (event === "bounce") writer.addBounce(doubles.pointX, doubles.pointY, doubles.met);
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
    if (fate === "undecided" && mayBePeriodic) fate = this.fateOf(chosen, horizon);
    return writer.finish(fate, doubles.x, doubles.y);
  }

  /**
   * In a maze that repeats a ray may cross 10^15 cells between two bounces, so at a doubt the exact path takes over,
   * which can leap. The errors grow at each seam, so doubles do come to a doubt on a long flight.
   */
  private followAcrossCells(chosen: ChosenRay, horizon: number): Polyline {
    const ray = this.exactRay(chosen);
    const { doubles, writer } = this.toolsFor(ray.geometry.subdivision);
    const exactly = (): Polyline => roundPath(this.queryOf(ray, chosen), horizon, writer);
    if (chosen.meetsStart || horizon === 0) return exactly();
    doubles.launchFrom(this.inPlane(ray).start);
    writer.begin(...inDoubles(startOf(ray)));
    writer.setShift(inDoubles(ray.start.shift ?? [ZERO, ZERO]));
    for (let mayBePeriodic = false; ; ) {
      const { x, y } = doubles;
      const event = doubles.step();
      if (event === "doubt") return exactly();
      const isSeam = event === "bounce" && doubles.met.glue?.isSeam;
      // A period ends in the cell of a copy of the start, which may be some seams beyond its last bounce.
      if (!isSeam && writer.bounces === horizon) {
        return writer.finish(mayBePeriodic ? this.fateOf(chosen, horizon) : "undecided", x, y);
      }
      if (event === "absorbed") writer.addPoint(doubles.pointX, doubles.pointY);
      if (event !== "bounce") return writer.finish(event, x, y);
      writer.follow(doubles.met);
      if (!isSeam) writer.addBounce(doubles.pointX, doubles.pointY, doubles.met);
      mayBePeriodic ||= writer.bounces > 0 && doubles.mayBeOnFirstLine();
    }
  }

  /** Starts the doubles and the writer. The certified ray is made only if the ray is not given in doubles. */
  private launch(chosen: ChosenRay): CertifiedRay | undefined {
    const { doubles, writer } = this.first;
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
    return new CertifiedRay(this.inPlane(this.exactRay(chosen)), chosen.meetsStart, this.first.writer);
  }

  /** Only an exact method can tell a period from a near return. */
  private fateOf(chosen: ChosenRay, horizon: number): Polyline["fate"] {
    return solveWithin(this.queryOf(this.exactRay(chosen), chosen), horizon).outcome.fate;
  }

  private exactRay(chosen: ChosenRay): LatticeRay | PlaneRay {
    return this.maze.ray(exactRay(chosen, this.maze.limits, true), DOUBLE_DIGITS);
  }

  private inPlane(ray: LatticeRay | PlaneRay): PlaneRay {
    if (ray instanceof PlaneRay) return ray;
    const { plane } = this.maze.geometriesOf(ray.geometry.subdivision);
    const { point, direction } = ray.read({ ...ray.start, shift: undefined });
    return new PlaneRay(plane, asReals(point), asReals(direction), DOUBLE_DIGITS);
  }

  private queryOf(ray: LatticeRay | PlaneRay, { meetsStart }: ChosenRay): RayQuery {
    return new RayQuery(ray, meetsStart, this.maze.cache, new Options({}, this.maze.limits));
  }

  private toolsFor(subdivision: Subdivision): Tools {
    const tools = this.bySubdivision.get(subdivision) ?? {
      doubles: new DoubleStepper(this.maze.geometriesOf(subdivision).plane),
      writer: new PolylineWriter(subdivision, this.maze.limits),
    };
    this.bySubdivision.set(subdivision, tools);
    return tools;
  }
}

function startOf(ray: MazeRay): Point<Exact> {
  return ray.read(ray.start).point;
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
