import type { JSX } from "preact";
import { CurveDiagram, curveCaption } from "../layers/curve-diagram.js";
import { type CurveFigure, strandAt } from "../layers/curve-figure.js";
import { ExchangeDiagram } from "../layers/exchange-diagram.js";
import { InductionView } from "../layers/induction-view.js";
import { Pending } from "../layers/pending.js";
import { counted, shortText } from "../numbers/format.js";
import { exploration } from "./state.js";

export function Figures(): JSX.Element {
  const output = exploration.output.value;
  if (!output) {
    const failure = exploration.failure.value;
    return (
      <div class="figures">
        {failure?.path ? (
          <p class="quiet">The figures come back once the marked field is mended.</p>
        ) : (
          <Pending failure={failure} />
        )}
      </div>
    );
  }
  const { size, pieces, figure, iteration } = output;
  const [from, to] = "orbit" in iteration ? iteration.orbit : [];
  return (
    <div class="figures">
      <h2 class="eyebrow">
        The exchange, on{" "}
        {typeof size === "bigint" ? counted(size, "point") : `the numbers from 0 to ${shortText(size)}`}
      </h2>
      <ExchangeDiagram size={size} pieces={pieces} step={from === undefined ? undefined : { from, to }} />
      <h2 class="eyebrow">Its induction</h2>
      <p class="quiet">
        Rauzy induction cuts the range shorter, and skips the steps that land in what is cut. Each tower shows
        the steps that one jump now stands for.
      </p>
      <InductionView words={{ interval: "interval", step: "step", values: "points" }} />
      <h2 class="eyebrow">Its curve</h2>
      {figure ? (
        <Curve
          figure={figure}
          labels={pieces.map(({ label }) => label ?? "")}
          from={typeof from === "bigint" ? from : -1n}
        />
      ) : (
        <p class="quiet">A curve is drawn where all lengths are whole and nothing is flipped.</p>
      )}
    </div>
  );
}

function Curve({
  figure,
  labels,
  from,
}: {
  figure: CurveFigure;
  labels: string[];
  from: bigint;
}): JSX.Element {
  const strand = strandAt(figure, from);
  return (
    <>
      <CurveDiagram figure={figure} labels={labels} strand={strand && { ...strand, name: shortText(from) }} />
      <p class="quiet">
        The points lie along the middle line. Go up from one, out at the top, and in at the bottom by the same
        name: you arrive where one step takes it. Gluing top to bottom and side to side makes a closed surface
        with {counted(figure.genus, "handle")} (genus {figure.genus}). {curveCaption(figure)}
      </p>
    </>
  );
}
