import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { log2, roundPower, share } from "../numbers/exact.js";
import { shortText } from "../numbers/format.js";
import { hueOf } from "../paint/palette.js";
import { useSize } from "../ui/use-size.js";
import type { InductionFrame, RowInterval } from "../work/jobs/induction.js";

const BAR = 22;
const CHARACTER_WIDTH = 7.5;
/** The range shrinks on the screen through this many halvings, and is then magnified to full width again. */
const HALVINGS = 2;
const TALLEST_LINEAR = 64n;

/** The two rows that the induction has reached. Over each interval stands a tower of the steps that it stands for. */
export function InductionDiagram({ frame }: { frame: InductionFrame }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(box).value;
  const { top, bottom, names, size, firstSize, highest } = frame;
  const halvings = top.length === 0 ? 0 : Math.max(0, log2(firstSize) - log2(size));
  const magnified = halvings - (halvings % HALVINGS);
  const closeUpWidth = Math.min(150, width / 4);
  const full = Math.max(0, width - closeUpWidth - 16);
  const span = full * 2 ** (magnified - halvings);
  const rowsAt = [height - 2 * BAR - 7, height - BAR - 1];
  const room = Math.max(0, rowsAt[0] - 18);
  const towerOf = (steps: bigint) =>
    room *
    (highest <= TALLEST_LINEAR ? share(steps, highest) : Math.sqrt(log2(steps + 1n) / log2(highest + 1n)));

  const draw = (
    { label, returnTime, flipped, isGap }: RowInterval,
    row: number,
    x: number,
    wide: number,
    hasTower = false,
  ) => {
    const y = rowsAt[row];
    const name = (names[label] ?? "") + (flipped ? " ⇄" : "");
    const fits = (text: string) => wide > text.length * CHARACTER_WIDTH + 2;
    const tower = hasTower ? towerOf(returnTime) : 0;
    const count = tower > 0 && wide > CHARACTER_WIDTH ? shortText(returnTime) : "";
    return (
      <g key={label} class={isGap ? "piece gap" : "piece"} style={{ "--hue": hueOf(label) }}>
        {tower > 0 && <rect class="tower" x={x} y={y - 2 - tower} width={wide} height={tower} />}
        <rect x={x} y={y} width={wide} height={BAR} />
        {fits(name) && (
          <text x={x + wide / 2} y={y + BAR / 2}>
            {name}
          </text>
        )}
        {count && fits(count) && (
          <text class="ruler" x={x + wide / 2} y={y - tower - 10}>
            {count}
          </text>
        )}
      </g>
    );
  };

  // The intervals of the next step are ringed where they lie, and drawn again close up, as they may be slivers.
  const rowEnds = rowEndsOf(frame);
  const scale = closeUpWidth / Math.max(...rowEnds.map(({ total }) => total), Number.MIN_VALUE);
  const drawRowEnd = ({ role, intervals, total }: RowEnd, row: number) => {
    let x = width - total * scale;
    const [y, wide] = [rowsAt[row], Math.max(3, total * span)];
    return (
      <g key={row}>
        {intervals.map((interval) => {
          x += interval.width * scale;
          return draw(interval, row, x - interval.width * scale, interval.width * scale);
        })}
        <g class={`role ${role}`}>
          <rect x={span - wide} y={y} width={wide} height={BAR} />
          <rect x={width - total * scale} y={y} width={total * scale} height={BAR} />
          <text class="before" x={width} y={rowsAt[0] - 26 + 15 * row}>
            {role}
            {intervals.length > 1 && "s"} {row === 0 ? "above" : "below"}
          </text>
        </g>
      </g>
    );
  };

  // A tower whose rays have all entered the exchange has an interval in the bottom row only.
  const drawRay = () => {
    const place = frame.ray?.place;
    const isOwn = ({ label }: RowInterval) => label === place?.label;
    const [above, interval] = [top.some(isOwn), top.find(isOwn) ?? bottom.find(isOwn)];
    if (!place || place.end || !interval) return null;
    const x = span * (interval.left + interval.width * share(2n * place.offset + 1n, 2n * place.length));
    const rise = towerOf(place.returnTime) * share(place.height, place.returnTime);
    const y = above ? rowsAt[0] - 2 - rise : rowsAt[1] + BAR / 2;
    const labelY = Math.max(6, Math.min(y, rowsAt[0]) - 30);
    return (
      <g class="step ray-mark">
        <path d={`M${x} ${labelY + 8}V${y}`} />
        <circle cx={x} cy={y} r="5" />
        <text x={Math.max(x, 26)} y={labelY}>
          your ray
        </text>
      </g>
    );
  };

  return (
    <div class="diagram exchange-diagram induction-diagram" ref={box}>
      <svg role="img" aria-label={`The induction after ${frame.step} cuts, with ${top.length} intervals`}>
        {[top, bottom].map((intervals, row) => (
          <g key={row}>
            <rect class="range" y={rowsAt[row]} width={full} height={BAR} />
            {intervals.map((one) => draw(one, row, one.left * span, one.width * span, row === 0))}
          </g>
        ))}
        {rowEnds.map(drawRowEnd)}
        {drawRay()}
        {magnified > 0 && (
          <text class="ruler before" x={width} y={6}>
            magnified {magnified < 20 ? shortText(1n << BigInt(magnified)) : shortText(roundPower(magnified))}{" "}
            times
          </text>
        )}
      </svg>
    </div>
  );
}

/** The intervals at the right end of one row that take part in a step. */
interface RowEnd {
  readonly role: "winner" | "loser" | "equal" | "done";
  readonly intervals: readonly RowInterval[];
  readonly total: number;
}

function rowEndsOf({ top, bottom, next }: InductionFrame): RowEnd[] {
  if (!next) return [];
  return [top, bottom].map((row) => {
    const wins = (row === bottom) === (next.kind === "bottom");
    const role = next.kind === "cycle" ? "done" : next.kind === "tie" ? "equal" : wins ? "winner" : "loser";
    const intervals = row.slice(role === "loser" ? -next.losers.length : -1);
    return { role, intervals, total: intervals.reduce((sum, { width }) => sum + width, 0) };
  });
}
