export { cornerRules } from "../model/maze.js";
