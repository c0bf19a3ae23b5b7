import type { JSX } from "preact";
import { counted, grouped } from "../numbers/format.js";
import { exchangeJob, pointAtPiece, pointedTrapezoid, rayMark } from "../state/layers.js";
import { ExactNumber } from "../ui/controls/exact-number.js";
import { Slider } from "../ui/controls/slider.js";
import { Transport } from "../ui/panels/transport.js";
import { ExchangeDiagram } from "./exchange-diagram.js";
import { Pending } from "./pending.js";
import { markLabel, RayNumberStory, TrapezoidStory } from "./stories.js";

export function ExchangePanel(): JSX.Element {
  const output = exchangeJob.output.value;
  if (!output) return <Pending failure={exchangeJob.failure.value} />;
  const { size, pieces, total } = output;
  if (total === 0) return <p>No light runs from one mirror to another, so the exchange has no pieces.</p>;
  const position = pieces.findIndex(({ index }) => index === pointedTrapezoid.value?.piece);
  const lit = pieces[position];
  const light = (at: number | undefined) => pointAtPiece(at === undefined ? undefined : pieces[at]);
  const mark = rayMark.value;
  return (
    <>
      <p>
        Number the <ExactNumber value={size} /> rays that leave a mirror. A bounce shifts each trapezoid's
        numbers as one piece, from the top row to the bottom. That is an <i>exchange</i> of{" "}
        {counted(total, "piece")}.
        {pieces.length < total && ` Only the ${grouped(pieces.length)} widest are drawn.`}
      </p>
      <ExchangeDiagram
        size={size}
        pieces={pieces}
        lit={lit?.index}
        step={mark?.number && { from: mark.number.value, to: mark.number.next, name: markLabel(mark) }}
        onPoint={light}
      />
      <div class="row">
        <p class="caption quiet" data-testid="piece">
          {lit ? (
            <>
              <TrapezoidStory trapezoid={lit.trapezoid} /> It shifts <ExactNumber value={lit.length} />{" "}
              numbers by <ExactNumber value={lit.target - lit.start} />.
            </>
          ) : (
            <>
              <RayNumberStory mark={mark} /> Point at a piece to see it in the maze.
            </>
          )}
        </p>
        <Slider
          label="Piece"
          max={pieces.length - 1}
          value={Math.max(0, position)}
          valueText={`piece ${lit?.index ?? pieces[0].index}`}
          onInput={light}
        />
      </div>
      <Transport />
    </>
  );
}
