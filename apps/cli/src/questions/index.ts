import { askAt } from "./at.js";
import { askTrace } from "./trace.js";

export const QUESTIONS = { trace: askTrace, at: askAt };
