import { askAim } from "./aim.js";
import { askAt } from "./at.js";
import { askBands } from "./bands.js";
import { askBeam } from "./beam.js";
import { askConvert } from "./convert.js";
import { askTrace } from "./trace.js";

export const QUESTIONS = {
  trace: askTrace,
  at: askAt,
  aim: askAim,
  beam: askBeam,
  bands: askBands,
  convert: askConvert,
};
