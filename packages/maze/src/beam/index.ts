export { bands } from "./bands/bands.js";
export { beam } from "./beam.js";
export type * from "./results.js";
