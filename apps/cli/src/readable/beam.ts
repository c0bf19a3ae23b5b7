import type { BeamPart, BeamResult } from "@mirror-maze/maze/real";
import type { Job } from "../job.js";
import { counted } from "../text.js";
import { legendRows } from "./grid.js";
import { labelled } from "./layout.js";
import { NumberWriter } from "./numbers.js";
import { undecidedAdvice } from "./outcome.js";

export function beamText({ parts, rounded }: BeamResult, job: Job): string {
  const numbers = new NumberWriter(job.options.digits, rounded);
  const lines = parts.flatMap((part) => [
    `${part.fate}: ${sentence(part, numbers)}`,
    ...labelled([
      ["share", numbers.one(part.share)],
      ["bounces", part.fewest === part.most ? `${part.most}` : `${part.fewest} to ${part.most}`],
      ["example", `${numbers.pair(part.example)} starts a ray with ${counted(part.most, "bounce")}`],
    ]),
  ]);
  const advice = parts.some(({ fate }) => fate === "undecided") ? undecidedAdvice() : [];
  return [...lines, ...labelled(legendRows(job), ""), ...numbers.notes, ...advice].join("\n");
}

function sentence({ fate, share, segment, direction }: BeamPart, numbers: NumberWriter): string {
  const light = share.equals(1) ? "all the light" : `${percentage(share)} of the light`;
  switch (fate) {
    case "absorbed":
      return `${light} meets a wall of segment ${segment}`;
    case "escaped":
      return `${light} leaves in the direction ${numbers.pair(direction ?? [])}`;
    case "periodic":
      return `${light} is trapped, and repeats for ever`;
    case "undecided":
      return `${light} has met no fate by the horizon, and may or may not meet one later`;
  }
}

function percentage(share: BeamPart["share"]): string {
  const percent = share.multiply(100);
  const whole = percent.floor();
  if (percent.equals(whole)) return `${whole}%`;
  return percent.compare("99.9") > 0 ? "over 99.9%" : `about ${percent.toDecimal(3)}%`;
}
