import type { RealOutcome } from "@mirror-maze/maze/real";
import type { Job } from "../job.js";
import { counted } from "../text.js";
import { legendRows } from "./grid.js";
import { labelled, type Row } from "./layout.js";
import { placeRows } from "./moment.js";
import { exactText, NumberWriter } from "./numbers.js";

const NEVER_ENDS =
  "never ends: the ray is proved never to stop, escape or close; this is its state at the horizon";
const WHY_ENDLESS = [
  "Each bounce shifts the ray's line sideways. Exact arithmetic shows that these shifts never cancel,",
  "so the ray never closes, and that they never bring it to anything that would end it.",
];

export function outcomeText(outcome: RealOutcome, job: Job): string {
  const { fate, bounces, turns, time, segments, hits, passes = [] } = outcome;
  const numbers = new NumberWriter(job.options.digits, outcome.rounded);
  const passLines = passes.map(
    (pass, target) =>
      `target ${target}: ${pass ? `after ${counted(pass.bounces, "bounce")}, at time ${numbers.one(pass.time)}` : fate === "undecided" ? "not within the horizon" : "never"}`,
  );
  const rows: Row[] = [
    ["bounces", `${bounces}`],
    ["turns", turns === undefined ? [] : `${turns} (the bounces of one corner count once)`],
    ...placeRows(outcome, job, numbers),
    ["shift", outcome.shift ? `${numbers.pair(outcome.shift)} (how far each period moves the ray)` : []],
    ["time", `${numbers.one(time)} (in each unit, the ray moves by its direction vector)`],
    ["length", lengthText(outcome)],
    ["segments", segments.length > 0 ? segments.join(", ") : []],
    ["hits", hits ? hitLines(hits) : []],
    ["passes", passLines],
    ...legendRows(job),
  ];
  const headline = outcome.endless ? NEVER_ENDS : `${fate}: ${sentence(outcome)}`;
  return [headline, ...labelled(rows), ...numbers.notes, ...advice(outcome, job)].join("\n");
}

function sentence(outcome: RealOutcome): string {
  const bounces = counted(outcome.bounces, "bounce");
  switch (outcome.fate) {
    case "absorbed":
      return `the ray meets a wall after ${bounces}`;
    case "corner":
      return `the ray stops at a corner after ${bounces}`;
    case "target":
      return `the ray passes target ${outcome.target} after ${bounces}`;
    case "escaped":
      return `the ray escapes after ${bounces}`;
    case "periodic":
      return `the ray is ${outcome.shift?.some((part) => part.sign() !== 0) ? "at a copy of" : "back at"} its start after ${bounces}, and repeats for ever`;
    case "undecided":
      return `the ray has met no fate after ${bounces}, and may or may not meet one later`;
  }
}

function lengthText({ length, time, squaredNorm }: RealOutcome): string {
  if (squaredNorm.equals(1) || time.sign() === 0) return length;
  const norm = exactText(squaredNorm);
  return `${length} (time x ${norm ? `sqrt(${norm})` : "the direction vector's length"})`;
}

function hitLines(hits: readonly bigint[]): string[] {
  const lines = hits.flatMap((count, segment) => (count > 0n ? [`segment ${segment}: ${count}`] : []));
  return lines.length > 0 ? lines : ["none"];
}

function advice(outcome: RealOutcome, { maze, options }: Job): string[] {
  const { fate, bounces, segments } = outcome;
  if (fate === "undecided") return outcome.endless ? WHY_ENDLESS : undecidedAdvice(outcome);
  const { meetsStart = maze.ray?.meetsStart } = options;
  if (fate !== "escaped" || bounces > 0n || segments.length === 0 || meetsStart) return [];
  return [
    `The ray starts on segment ${segments[0]}, and meets only what is ahead. With --meet-start it meets that too.`,
  ];
}

export function undecidedAdvice({ nearMiss, fewDirections }: Partial<RealOutcome> = {}): string[] {
  const further = fewDirections
    ? "The ray keeps to few directions, so a far horizon would be cheap: try --horizon 10^12."
    : "A larger --horizon looks further.";
  if (nearMiss === undefined) return [further];
  const miss = `Segment ${nearMiss.segment} is ${nearMiss.degrees} degrees off an angle that would allow the polynomial method.`;
  return [
    further,
    miss,
    "If the maze was meant to lie on a grid, --snap STEP rounds it to one; add --lattice triangular for 60 degrees.",
  ];
}
