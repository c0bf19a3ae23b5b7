import { ArrowRight } from "lucide-preact";
import type { JSX } from "preact";
import { counted, grouped } from "../numbers/format.js";
import { viewport } from "../state/camera.js";
import { isEqual } from "../state/equal.js";
import { pointedTrapezoid, rayMark, shownFrame, trapezoidsJob } from "../state/layers.js";
import { Choice } from "../ui/controls/choice.js";
import { ExactPair } from "../ui/controls/exact-number.js";
import { Transport } from "../ui/panels/transport.js";
import { Pending } from "./pending.js";
import { RayTrapezoidStory, TrapezoidStory } from "./stories.js";

export function TrapezoidsPanel(): JSX.Element {
  const output = trapezoidsJob.output.value;
  if (!output) return <Pending failure={trapezoidsJob.failure.value} />;
  const [pointed, mark] = [pointedTrapezoid.value, rayMark.value];
  const { directions, trapezoids, total } = output;
  // A ray along a line of symmetry has each direction in two frames, which have the same trapezoids.
  const firstFrames = directions.map((direction) =>
    directions.findIndex((other) => isEqual(other, direction)),
  );
  const distinct = [...new Set(firstFrames)];
  const frame = firstFrames[shownFrame.value % directions.length];
  const degrees = directions.map((direction) => {
    const [x, y] = viewport.value.heading(direction);
    return ((Math.atan2(-y, x) * 180) / Math.PI + 360) % 360;
  });
  return (
    <>
      <p>
        However often it bounces, the ray takes at most {distinct.length} directions. In each, the corners cut
        the light into trapezoids, and all the rays in one share their next bounce.
      </p>
      <div class="row directions">
        <Choice
          label="Direction"
          options={distinct.toSorted((a, b) => degrees[a] - degrees[b])}
          value={frame}
          show={(option) => (
            <>
              <ArrowRight size={16} style={{ rotate: `${-degrees[option]}deg` }} />
              <span class="unseen">{degrees[option].toFixed(1)} degrees</span>
            </>
          )}
          onChange={(next) => {
            shownFrame.value = next;
            pointedTrapezoid.value = undefined;
          }}
        />
        <div class="caption">
          <p>
            {counted(total, "trapezoid")} along <ExactPair value={directions[frame]} />. The filled ones run
            from mirror to mirror.
            {trapezoids.length < total && ` Only the first ${grouped(trapezoids.length)} are drawn.`}
          </p>
          <p class="quiet" data-testid="piece">
            {pointed ? <TrapezoidStory trapezoid={pointed} /> : mark && <RayTrapezoidStory mark={mark} />}
          </p>
        </div>
      </div>
      <Transport />
    </>
  );
}
