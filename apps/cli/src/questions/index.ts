import { askAt } from "./at.js";
import { askConvert } from "./convert.js";
import { askTrace } from "./trace.js";

export const QUESTIONS = { trace: askTrace, at: askAt, convert: askConvert };
