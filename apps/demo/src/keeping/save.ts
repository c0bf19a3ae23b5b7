import { type RealDrawOptions, stringifyMaze } from "@mirror-maze/maze/real";
import { withRay } from "../editor/edits.js";
import { explain } from "../explain.js";
import { viewAsPng, viewAsSvg } from "../paint/snapshot.js";
import { form } from "../playground/state.js";
import { stageSize } from "../state/camera.js";
import { maze } from "../state/document.js";
import { light, reach } from "../state/light.js";
import { complain, tell } from "../state/notice.js";
import { presentView } from "../state/opening.js";
import { shadingJob } from "../state/path.js";
import { horizon } from "../state/revision.js";
import { page, panel } from "../state/settings.js";
import { failure } from "../state/solution.js";
import { JobRunner } from "../work/job-runner.js";
import { copyText } from "./clipboard.js";
import { download } from "./download.js";

const SVG = { type: "image/svg+xml" };

const figures = new JobRunner("figure");
const links = new JobRunner("link");

export function saveJson(): void {
  download(new Blob([stringifyMaze(maze.value)], { type: "application/json" }), maze.value.name, "json");
  if (failure.value?.path === undefined) return;
  complain(
    `Saved. It opens here, but the command line may refuse it until this is mended: ${failure.value.message}.`,
  );
}

/** Saves what is in sight, as it is framed and coloured now. */
export async function saveView(format: "svg" | "png"): Promise<void> {
  try {
    const picture = format === "svg" ? new Blob([viewAsSvg()], SVG) : await viewAsPng();
    download(picture, page.value === "maze" ? maze.value.name : "exchange", format);
  } catch (error) {
    complain(`Could not save the view: ${explain(error)}.`);
  }
}

/** Saves the library's own picture: the whole maze, with its answer in a caption. */
export function saveFigure(): void {
  const { name } = maze.value;
  tell("Drawing the picture…");
  figures.request(
    { maze: light.value === "ray" ? withRay(maze.value, {}) : maze.value, ...figureOptions() },
    {
      done: (svg) => download(new Blob([svg], SVG), name, "svg"),
      failed: ({ message }) => complain(`Could not draw the picture: ${message}.`),
    },
  );
}

/** The library's picture of what is in sight. */
function figureOptions(): RealDrawOptions {
  if (light.value === "lamp") return { show: "light", within: reach.value };
  const ofRay = panel.value === "bands" ? "bands" : shadingJob.output.value ? "density" : "path";
  return { show: light.value === "beam" ? "beam" : ofRay, horizon: horizon.value };
}

export function copyLink(): void {
  const isMaze = page.value === "maze";
  links.request(
    isMaze ? { maze: maze.value, view: { ...presentView(), size: stageSize.value } } : { form: form.value },
    {
      done: (fragment) =>
        copyText(
          new URL(fragment, location.href).href,
          `Copied a link that holds this ${isMaze ? "maze, as you see it" : "exchange"}.`,
        ),
      failed: ({ message }) => complain(`Could not make a link: ${message}.`),
    },
  );
}
