import { shortText } from "../numbers/format.js";
import type { Course } from "../work/jobs/course.js";
import type { Brush } from "./brush.js";
import { paintMarker } from "./ray.js";

export function paintCourse(brush: Brush, { points }: Course): void {
  const lines = points.slice(1).map((point, index) => brush.viewport.outline([points[index], point]));
  brush.lines(lines, { colour: brush.palette.ray, width: 1.25, alpha: 0.85 });
}

export function paintCourseEnd(brush: Brush, { points, bounces }: Course): void {
  paintMarker(brush, points[points.length - 1], `bounce ${shortText(bounces)}`);
}
