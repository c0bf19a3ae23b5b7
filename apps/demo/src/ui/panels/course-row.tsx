import type { JSX } from "preact";
import { log2, minus, roundPower } from "../../numbers/exact.js";
import { counted, sentence, shortText } from "../../numbers/format.js";
import { fit, viewport } from "../../state/camera.js";
import { askedExponent, courseJob, showCourse } from "../../state/course.js";
import { dot } from "../../view/lattices.js";
import { COURSE_EXPONENTS } from "../../view/route.js";
import type { Course } from "../../work/jobs/course.js";
import { Slider } from "../controls/slider.js";

/** Zooms out of a repeating maze by powers of ten of bounces. Its lowest value goes back to the maze. */
export function CourseRow(): JSX.Element {
  const [course, failure] = [courseJob.output.value, courseJob.failure.value];
  const { least, most } = COURSE_EXPONENTS;
  const exponent = askedExponent.value ?? course?.exponent;
  return (
    <div class="row transport course">
      <p class={failure ? "caption problem" : "caption"}>
        {failure
          ? sentence(failure.message)
          : course
            ? storyOf(course)
            : "This maze repeats. Zoom out to see the ray's course across the plane."}
      </p>
      <Slider
        label="Course"
        min={least - 1}
        max={most}
        value={exponent ?? least - 1}
        valueText={exponent === undefined ? "the maze" : `10^${exponent} bounces`}
        onInput={(next) => (next < least ? fit() : showCourse(next))}
      />
    </div>
  );
}

function storyOf({ points, bounces }: Course): string {
  const way = minus(points[points.length - 1], points[0]);
  const square = dot(way, way, viewport.value.lattice);
  const place =
    square.sign() === 0 ? "back at its start" : `about ${shortText(roundPower(log2(square) / 2))} away`;
  return `After ${counted(bounces, "bounce")} it is ${place}. The course joins ${points.length - 1} of them.`;
}
