export { drawMaze } from "./draw.js";
export { type PictureName, pictures, type RealDrawOptions } from "./options.js";
