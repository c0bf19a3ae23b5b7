import { Rational } from "@mirror-maze/maze";
import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { gridStep } from "../../editor/snap.js";
import { largest, roundTo } from "../../numbers/exact.js";
import { counted, shortText } from "../../numbers/format.js";
import { palettes } from "../../paint/palette.js";
import { viewport } from "../../state/camera.js";
import { maze } from "../../state/document.js";
import { cursor } from "../../state/editor.js";
import { theme } from "../../state/settings.js";
import { hits } from "../../state/solution.js";
import { coordinateText } from "../../view/axes.js";

/** The pointer's coordinates, to about a pixel. */
function cursorText(): string {
  const step = gridStep(viewport.value.camera.zoom).divide(new Rational(10));
  const [x, y] = cursor.value?.map((value) => coordinateText(roundTo(value, step), step)) ?? [];
  return x ? `x ${x}, y ${y}` : "";
}

export function Legend(): JSX.Element {
  const most = largest(hits.value ?? []);
  const { mirror, heat } = palettes[theme.value];
  const step = useComputed(() => shortText(gridStep(viewport.value.camera.zoom)));
  const hasWalls = useComputed(() =>
    maze.value.segments.some(({ left, right }) => [left, right].includes("wall")),
  );
  const place = useComputed(cursorText);
  return (
    <div class="legend">
      {most > 0n && (
        <span>
          0
          <span class="ramp">
            {[mirror, ...heat].map((background, level) => (
              <i key={background} style={{ background, height: `${2 + level}px` }} />
            ))}
          </span>
          {counted(most, "hit")}
        </span>
      )}
      {hasWalls.value && (
        <span>
          <i class="hatch" /> wall
        </span>
      )}
      <span>grid {step}</span>
      <span class="cursor">{place}</span>
    </div>
  );
}
