import {
  drawMaze,
  type PictureName,
  pictures,
  type RealMaze,
  type RealRayInput,
} from "@mirror-maze/maze/real";
import { flagFor, UsageError } from "../errors.js";
import { RAY } from "../flags/groups.js";
import type { Settings } from "../flags/settings.js";
import { ifGiven } from "../flags/values.js";
import type { Job } from "../job.js";
import { type AimFlags, readBounds } from "./aim.js";
import { type BeamFlags, givesWholeBeam, readOpening } from "./beam.js";
import { type Answerer, givesWholeRay } from "./question.js";

export interface DrawFlags extends AimFlags, BeamFlags {
  readonly output?: string;
  readonly show?: string;
  readonly rays?: string;
  readonly legs?: string;
  readonly most?: string;
  readonly width?: string;
  readonly yDown?: true;
}

/** The flags of each picture. One that a picture has no use for is refused, so that it is not quietly lost. */
const FLAGS_OF: Record<PictureName, readonly (keyof DrawFlags)[]> = {
  path: [...RAY, "method", "horizon", "legs", "rays"],
  light: ["start", "meetStart", "within", "bounces", "most"],
  shots: ["start", "meetStart", "within", "bounces", "first", "legs"],
  beam: ["from", "to", "direction", "horizon", "most"],
  bands: ["direction", "horizon", "most"],
  density: [...RAY, "horizon", "most"],
};

/** It also takes the rays of a list, which the command reads. */
interface Drawer extends Answerer {
  answer(job: Job, rays?: readonly RealRayInput[]): Iterable<string>;
}

export function askDraw(flags: DrawFlags, { values }: Settings): Drawer {
  const fitting = picturesFor(
    flags,
    ifGiven(flags.show, (text) => values.keyword("--show", text, pictures)),
  );
  const options = {
    ...readBounds(flags, values),
    ...readOpening(flags, values),
    legs: ifGiven(flags.legs, (text) => values.count("--legs", text)),
    most: ifGiven(flags.most, (text) => Number(values.whole("--most", text))),
    width: ifGiven(flags.width, (text) => Number(values.whole("--width", text))),
    yDown: flags.yDown,
  };
  return {
    needsNoSource: flags.rays !== undefined || flagsGiveAll(flags, fitting[0]),
    answer({ maze, options: shared }, rays) {
      const show = fitting.find((name) => name === ownPicture(maze)) ?? fitting[0];
      return [drawMaze(maze, { ...shared, ...options, show, rays }).trimEnd()];
    },
  };
}

/** The pictures, of all or of the one chosen, that take every flag given. */
function picturesFor(flags: DrawFlags, chosen: PictureName | undefined): PictureName[] {
  const given = [...new Set(Object.values(FLAGS_OF).flat())].filter((flag) => flags[flag] !== undefined);
  const unused = (name: PictureName): string[] => given.filter((flag) => !FLAGS_OF[name].includes(flag));
  const names = chosen ? [chosen] : (Object.keys(FLAGS_OF) as PictureName[]);
  const fitting = names.filter((name) => unused(name).length === 0);
  if (fitting.length > 0) return fitting;
  if (chosen)
    throw new UsageError(`--show ${chosen} has no use for ${unused(chosen).map(flagFor).join(" or ")}`);
  throw new UsageError(`no picture takes all of ${given.map(flagFor).join(", ")}`);
}

/** The picture of the file's own light. */
function ownPicture({ ray, beam, lamp }: RealMaze): PictureName {
  if (ray) return "path";
  return beam ? "beam" : lamp ? "light" : "path";
}

function flagsGiveAll(flags: DrawFlags, picture: PictureName): boolean {
  if (picture === "beam") return givesWholeBeam(flags);
  if (picture === "bands") return flags.direction !== undefined;
  return picture === "light" || picture === "shots" ? flags.start !== undefined : givesWholeRay(flags);
}
