export { randomBits } from "./random.js";
export { runSuites } from "./suites.js";
export { cpuMilliseconds, medianTimes, milliseconds } from "./timing.js";
