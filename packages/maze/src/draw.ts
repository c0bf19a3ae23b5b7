export { type DrawOptions, drawMaze } from "./draw/draw.js";
