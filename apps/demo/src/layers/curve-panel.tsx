import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { counted, grouped } from "../numbers/format.js";
import { stageSize } from "../state/camera.js";
import { curveJob, exchangeJob, pointAtPiece, pointedTrapezoid, rayMark } from "../state/layers.js";
import { Slider } from "../ui/controls/slider.js";
import { Transport } from "../ui/panels/transport.js";
import { CurveDiagram, curveCaption } from "./curve-diagram.js";
import { type CurveFigure, strandAt } from "./curve-figure.js";
import { Pending } from "./pending.js";
import { markLabel, RayNumberStory, TrapezoidStory } from "./stories.js";

/** The view opens close enough for an average piece to be this wide. */
const LEGIBLE_PIXELS = 30;

export function CurvePanel(): JSX.Element {
  const output = curveJob.output.value;
  if (!output) return <Pending failure={curveJob.failure.value} />;
  const { figure, size, pieces, padding } = output;
  if (size === 0n) return <p>No ray leaves a mirror, so there is no curve.</p>;
  return (
    <>
      <p>
        The same exchange as a curve. Each ray is a point on the middle line. Go up from it, out at the top,
        and in at the bottom by the same number: you arrive at its next bounce. Grey is added to join up the
        rays that end.
      </p>
      {figure ? (
        <ZoomedCurve figure={figure} pieces={pieces} />
      ) : (
        <p class="quiet">
          With {counted(pieces + padding, "piece")} it is too fine to draw. Try a smaller maze.
        </p>
      )}
    </>
  );
}

/** The curve near the user's ray, or wherever the sliders take it. */
function ZoomedCurve({ figure, pieces }: { figure: CurveFigure; pieces: number }): JSX.Element {
  const [ownZoom, ownMiddle] = [useSignal<number>(), useSignal<number>()];
  const mark = rayMark.value;
  useLayoutEffect(() => {
    ownMiddle.value = undefined;
  }, [mark?.number?.value]);

  const place = strandAt(figure, mark?.number?.value ?? -1n);
  const strand = mark &&
    place && {
      top: place.top,
      bottom: mark.number?.piece === undefined ? undefined : place.bottom,
      name: markLabel(mark),
    };

  const legible = Math.max(0, Math.log2((figure.bundles.length * LEGIBLE_PIXELS) / stageSize.value.width));
  const zoom = ownZoom.value ?? (legible < 0.75 ? 0 : legible);
  const width = 2 ** -zoom;
  const middle = ownMiddle.value ?? strand?.top ?? 0;
  const left = Math.max(0, Math.min(1 - width, middle - width / 2));
  const onPoint = (at: number | undefined) =>
    pointAtPiece(exchangeJob.output.value?.pieces.find(({ index }) => index === at));
  return (
    <>
      <CurveDiagram
        figure={figure}
        labels={Array.from({ length: pieces }, (_, index) => `${index}`)}
        sight={{ left, width }}
        lit={pointedTrapezoid.value?.piece}
        strand={strand}
        onPoint={onPoint}
      />
      <div class="row">
        <p class="caption quiet" data-testid="piece">
          {pointedTrapezoid.value ? (
            <TrapezoidStory trapezoid={pointedTrapezoid.value} />
          ) : (
            <RayNumberStory mark={mark} />
          )}{" "}
          {zoom > 0 &&
            `In sight: about ${grouped(Math.ceil(width * figure.bundles.length))} of ${grouped(figure.bundles.length)} pieces. `}
          {curveCaption(figure)}
        </p>
        <div class="sliders">
          <Slider
            label="Zoom"
            max={Math.ceil(legible) + 2}
            step={0.25}
            value={zoom}
            onInput={(next) => (ownZoom.value = next)}
          />
          <Slider
            label="Pan"
            max={1}
            step={width / 20}
            value={middle}
            disabled={zoom === 0}
            onInput={(next) => (ownMiddle.value = next)}
          />
        </div>
      </div>
      <Transport />
    </>
  );
}
