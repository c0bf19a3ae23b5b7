export { CurveError, type CurveErrorCode } from "./errors.js";
export { Lamination, type LaminationComponent } from "./lamination.js";
export { MappingClass } from "./mapping-class.js";
export { NormalCurve } from "./normal-curve.js";
export { StandardSurface } from "./standard-surface.js";
export { Triangulation } from "./surface/triangulation.js";
export type {
  Component,
  Crossing,
  CrossingLike,
  CurveOptions,
  Direction,
  Integer,
  LaminationJSON,
  MappingClassJSON,
  Place,
  PlaceLike,
  StandardSurfaceJSON,
  Stretch,
  Triangle,
  TriangulationJSON,
} from "./types.js";
