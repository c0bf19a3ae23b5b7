import { Rational } from "../../numbers/rational.js";
import type { Point } from "../../numbers/vector.js";
import type { RealTracedPath } from "../../queries/trace/results.js";
import { boxOf } from "../details.js";
import { lineEntry } from "../legend.js";
import { endsOf, type Sketch } from "../legs.js";
import type { Overlay } from "../overlay.js";
import { sketchOverlay } from "../path.js";
import { sizeOf } from "../plane.js";
import type { Projection } from "../projection.js";
import { lines } from "../symbols.js";
import { counted } from "../wording.js";

/** The most steps of a course. Each costs one query of the path. */
const MOST_STEPS = 400n;
const LEGS_IN_A_CLOSE_UP = 10;
/** Legs that span less than this part of the overview get a close-up, in which the maze can be seen. */
const SMALLEST_SEEN = /* @__PURE__ */ new Rational(1n, 4n);

/** A path in a maze that repeats. If legs are left out, its course across the plane joins the two ends. */
export function courseOverlay(path: RealTracedPath, sketch: Sketch, projection: Projection): Overlay {
  const legs = sketchOverlay(sketch, projection);
  const { start, first, last, end, leftOut, outcome } = sketch;
  const landmarks = [start, ...endsOf([...first, ...last]), end];
  if (leftOut === 0n) return { ...legs, landmarks };

  const steps = outcome.bounces < MOST_STEPS ? outcome.bounces : MOST_STEPS;
  const course: Point[] = [start];
  for (let step = 1n; step <= steps; step++) {
    course.push(projection.point(path.atBounce((outcome.bounces * step) / steps).point));
  }
  return {
    ...legs,
    landmarks: [...landmarks, ...course],
    legend: [...legs.legend, lineEntry("course", "course")],
    underOverview: (view) => [
      lines(
        "course",
        course.slice(1).map((point, i) => [view.pixel(course[i]), view.pixel(point)]),
      ),
    ],
    summary: (write) =>
      `${legs.summary(write)} The course joins the ray's exact places at ${counted(steps, "evenly spaced bounce", write)}.`,
    details(bounds) {
      const least = sizeOf(bounds).multiply(SMALLEST_SEEN);
      return [
        { title: "The start", box: boxOf(first.slice(0, LEGS_IN_A_CLOSE_UP)) },
        { title: "The end", box: boxOf(last.slice(-LEGS_IN_A_CLOSE_UP)) },
      ].filter(({ box }) => sizeOf(box).sign() > 0 && sizeOf(box).compare(least) < 0);
    },
  };
}
