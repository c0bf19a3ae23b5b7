export { defaultAimBudget } from "../../geometry/mesh/cones/expenses.js";
export { aim } from "./aim.js";
export { type LitPatch, type LitRegion, type LitRegionOptions, litRegion } from "./lit-region.js";
export type { LightOptions } from "./question.js";
export type { AimedRay, AimedShot, AimOptions, AimResult, WayOut } from "./results.js";
