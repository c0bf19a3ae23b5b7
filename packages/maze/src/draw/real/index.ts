export { drawMaze } from "./draw.js";
export { defaultPicture, type PictureName, pictures, type RealDrawOptions } from "./options.js";
