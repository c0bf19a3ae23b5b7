import type { PlainMoment, PlainOutcome } from "../../core/trace/outcome.js";
import type { Reading } from "../../core/trace/ray.js";
import { normalized } from "../../numbers/magnitude.js";
import { asReals } from "../../numbers/real-vector.js";
import { type Bounce, type Notation, Path } from "../trace/path.js";
import type { RayQuery } from "../trace/ray-query.js";
import type { Polyline } from "../trace/results.js";
import { inDoubles } from "./passages.js";
import type { PolylineWriter } from "./writer.js";

type Moment = PlainMoment & { readonly bounce: Bounce | undefined };

const NOTATION: Notation<Moment, PlainOutcome> = {
  readNumber: (given) => given as Reading["time"],
  moment: (moment, bounce) => ({ ...moment, bounce }),
  outcome: (outcome) => outcome,
};

export function solveWithin(query: RayQuery, horizon: number): ReturnType<RayQuery["solve"]> {
  return query.solve({ bounces: BigInt(horizon), bindsExactLeaps: true });
}

/** A polyline from the exact path. That is slow for each bounce, but crosses any number of cells between two. */
export function roundPath(query: RayQuery, horizon: number, writer: PolylineWriter): Polyline {
  const path = new Path(query, solveWithin(query, horizon), NOTATION);
  const { outcome } = path;
  let direction = outcome.direction;
  for (const { point, bounce, ...moment } of path.bouncesFrom(0)) {
    const [x, y] = inDoubles(point);
    if (!bounce) writer.begin(x, y);
    else if (bounce.span.glue) {
      // Only the point in the cell tells where the ray went in.
      const inCell = inDoubles(query.ray.read(bounce.state).point);
      writer.setShift([x - inCell[0], y - inCell[1]]);
      writer.addBounce(...inCell, bounce.span);
      writer.setShift([0, 0]);
    } else writer.addBounce(x, y, bounce.span);
    direction = moment.direction;
    if (writer.bounces === horizon) break;
  }
  const { fate } = outcome;
  if (fate === "absorbed" || fate === "corner" || fate === "target")
    writer.addPoint(...inDoubles(outcome.point));
  return writer.finish(fate, ...inDoubles(normalized(asReals(direction))));
}
