// Traces the maze in the first argument with the options in the second, and prints what that took.
import { parseMaze, trace } from "../dist/real.js";

const [text, options] = process.argv.slice(2);
const before = process.cpuUsage();
let directions;
const onProgress = (progress) => {
  directions = progress.directions;
};
const { fate } = trace(parseMaze(text), { ...JSON.parse(options), onProgress });
const { user, system } = process.cpuUsage(before);
const peak = Math.round(process.resourceUsage().maxRSS / 1024);
console.log(JSON.stringify({ fate, directions, "CPU s": (user + system) / 1e6, "peak MB": peak }));
