export { bands } from "./bands.js";
export { course } from "./course.js";
export { fan } from "./fan.js";

export { induction } from "./induction.js";
export { lighting } from "./lamp.js";
export { curve, exchange, trapezoids } from "./layers.js";
export { bounces, solve } from "./path.js";
export { explore } from "./playground.js";
export { race } from "./race.js";
export { rayMark } from "./ray-mark.js";
export { beamLight, shading } from "./regions.js";
