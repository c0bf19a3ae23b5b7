import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { shortText } from "../numbers/format.js";
import { hueOf } from "../paint/palette.js";
import { useSize } from "../ui/use-size.js";
import type { CurveFigure } from "./curve-figure.js";

const CHARACTER_WIDTH = 7;
/** The room for the names above and below the rectangle. */
const RIM = 20;

interface Props {
  figure: CurveFigure;
  /** The names of the first bundles. Any others are padding, and are grey. */
  labels: readonly string[];
  /** The part of the figure's width that is in sight. */
  sight?: { readonly left: number; readonly width: number };
  lit?: number;
  /** A strand to draw bold, with a name for the point where it leaves the middle line. */
  strand?: { readonly top: number; readonly bottom?: number; readonly name: string };
  onPoint?(index: number | undefined): void;
}

/** A normal curve on its surface, cut open into a rectangle whose top is glued to its bottom. */
export function CurveDiagram({
  figure,
  labels,
  sight = { left: 0, width: 1 },
  lit,
  strand,
  onPoint,
}: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(box).value;
  const { bundles } = figure;
  const scale = width / sight.width;
  const x = (across: number) => (across - sight.left) * scale;
  const frame = {
    y: RIM,
    height: Math.max(0, height - 2 * RIM),
    viewBox: `${sight.left} 0 ${sight.width} 1`,
    preserveAspectRatio: "none",
  };
  const draw = (index: number) => (
    <path
      key={index}
      class={`${bundles[index].isStripe ? "stripe" : "strands"} ${index < labels.length ? "" : "padding"}`}
      style={{ "--hue": hueOf(index) }}
      d={bundles[index].path}
      data-bundle={index}
    />
  );
  const curve = useMemo(() => bundles.map((_, index) => draw(index)), [figure]);
  const onPointerOver = ({ target }: Event) => {
    const { bundle } = (target as SVGElement).dataset;
    if (bundle) onPoint?.(Number(bundle));
  };
  const names = labels.flatMap((name, index) => {
    const { ends, weight, isStripe } = bundles[index];
    const fits = (text: string) => text.length * CHARACTER_WIDTH + 2 < (ends[0].right - ends[0].left) * scale;
    const weighted = () => `${name}: ${shortText(weight)}`;
    return ends
      .filter(({ left, right }) => fits(name) && x(right) > 0 && x(left) < width)
      .map(({ left, right, isTop }) => (
        <text key={`${index} ${isTop}`} x={x((left + right) / 2)} y={isTop ? RIM / 2 : height - RIM / 2}>
          {isStripe && fits(weighted()) ? weighted() : name}
        </text>
      ));
  });
  return (
    <div
      class="diagram curve-diagram"
      ref={box}
      style={{ "--room": scale / bundles.length, "--spacing": scale * figure.spacing }}
    >
      <svg
        role="img"
        aria-label={`A curve on ${figure.triangles} triangles`}
        class={lit === undefined ? undefined : "dimmed"}
        onPointerOver={onPointerOver}
        onPointerLeave={({ pointerType }) => pointerType === "mouse" && onPoint?.(undefined)}
      >
        <svg aria-hidden="true" {...frame}>
          {curve}
          <path class="edges" d={figure.edges} />
          <path class="central" d="M0 .5H1" />
        </svg>
      </svg>
      <svg class="overlay" aria-hidden="true">
        <svg class="lit" aria-hidden="true" {...frame}>
          {lit !== undefined && bundles[lit] && draw(lit)}
        </svg>
        {names}
        {strand && (
          <Strand
            name={strand.name}
            top={x(strand.top)}
            bottom={strand.bottom === undefined ? undefined : x(strand.bottom)}
            width={width}
            height={height}
          />
        )}
      </svg>
    </div>
  );
}

/** One step along the curve, in pixels: up from the middle line, and in again from the bottom. */
function Strand(props: {
  name: string;
  top: number;
  bottom?: number;
  width: number;
  height: number;
}): JSX.Element {
  const { name, top, bottom, width, height } = props;
  const middle = height / 2;
  const arrow = (x: number, from: number, to: number) => `M${x} ${from}V${to}m-5 7 5-7 5 7`;
  const side = top < width / 2 ? 1 : -1;
  return (
    <g class="step">
      <path
        d={
          arrow(top, middle, RIM + 1) + (bottom === undefined ? "" : arrow(bottom, height - RIM, middle + 3))
        }
      />
      <circle cx={top} cy={middle} r="5" />
      <text class={side > 0 ? "after" : "before"} x={top + 10 * side} y={middle - 12}>
        {name}
      </text>
      {bottom !== undefined && (bottom < 0 || bottom > width) && (
        <text class={bottom < 0 ? "after" : "before"} x={bottom < 0 ? 6 : width - 6} y={middle + 14}>
          {bottom < 0 ? "← it comes in again further left" : "it comes in again further right →"}
        </text>
      )}
    </g>
  );
}

/** How to read a figure, in words. */
export function curveCaption({ bundles, isToScale }: CurveFigure): string {
  const stripes = bundles.filter(({ isStripe }) => isStripe).length;
  const scale = isToScale ? "" : ", and their widths are not to scale";
  const crowded = stripes === 0 ? "" : `Lines too many to draw are merged into stripes${scale}. `;
  return `${crowded}The thin lines cut the sheet into triangles: the curve is stored as just the number of times that it crosses each.`;
}
