import type { AimedRay, AimedShot, AimResult, WayOut } from "@mirror-maze/maze/real";
import type { Job } from "../job.js";
import { counted } from "../text.js";
import { legendRows } from "./grid.js";
import { labelled, type Row } from "./layout.js";
import { NumberWriter } from "./numbers.js";

export function shotsText({ counts, shots = [], sealed, shares, wayOut }: AimResult, job: Job): string {
  const numbers = new NumberWriter(job.options.digits);
  const total = counts.reduce((sum, count) => sum + count, 0n);
  const rayText = ({ length, bounces, direction }: AimedRay): string =>
    `length ${length}, ${counted(bounces, "bounce")}, direction ${numbers.pair(direction)}`;
  const wayOutLines = (way: WayOut): string[] =>
    way.bounces === 0n
      ? [`direction ${numbers.pair(way.direction)}, with no bounce`]
      : [`${rayText(way)}, up to its last bounce`, `none is shorter than ${way.infimum}`];
  const shotLines = ({ target, segments, points, arrival, ...ray }: AimedShot): string[] => [
    `target ${target}: ${rayText(ray)}`,
    ...labelled([
      ["segments", segments?.length ? segments.join(", ") : []],
      ["points", points?.map((point) => numbers.pair(point)).join(" ") ?? []],
      ["arrival", arrival ? numbers.pair(arrival) : []],
    ]),
  ];
  const rows: Row[] = [
    ["counts", counts.map((count, target) => `target ${target}: ${count}`)],
    ["shots", shots.flatMap(shotLines)],
    [
      "shares",
      [
        `absorbed: ${shares.absorbed}`,
        `escaped: ${shares.escaped}`,
        `undecided, as still on its way at the bound: ${shares.undecided}`,
      ],
    ],
    ["way out", wayOut ? wayOutLines(wayOut) : []],
    ...legendRows(job),
  ];
  const found = sealed
    ? `no shot exists: ${counts.length === 1 ? "the" : "every"} target is sealed off from the light`
    : `${counted(total, "shot")} ${total === 1n ? "reaches" : "reach"} a target within the bound`;
  const headline = counts.length > 0 ? found : "the maze has no target; --target X,Y adds one";
  return [headline, ...labelled(rows), ...numbers.notes].join("\n");
}
