import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { share } from "../numbers/exact.js";
import type { Printable } from "../numbers/format.js";
import { hueOf } from "../paint/palette.js";
import { useSize } from "../ui/use-size.js";

const BAR = 22;
/** The room for the numbers above and below the bars. */
const RULER = 20;
const CHARACTER_WIDTH = 8;

export interface DiagramPiece {
  readonly index: number;
  readonly label?: string;
  readonly start: Printable;
  readonly length: Printable;
  readonly target: Printable;
  readonly flipped?: boolean;
}

interface Props {
  size: Printable;
  pieces: readonly DiagramPiece[];
  /** The index of the piece that stands out. */
  lit?: number;
  /** A value, joined by a line to its image if it has one. */
  step?: { readonly from: Printable; readonly to?: Printable; readonly name?: string };
  /** Called with a position in `pieces`, and with none when the mouse leaves. */
  onPoint?(position: number | undefined): void;
}

/** An exchange as two rows of intervals, before and after, with a ribbon for each piece. */
export function ExchangeDiagram({ size, pieces, lit, step, onPoint }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(box).value;
  const hasRoom = typeof size === "bigint" && size * BigInt(`${size}`.length * CHARACTER_WIDTH + 2) <= width;
  const numbered = hasRoom ? Number(size) : 0;
  const top = numbered ? RULER : 1;
  const bottom = height - top;
  const x = (value: Printable) => width * share(value, size);
  const middleOf = (value: Printable) =>
    typeof value === "bigint" ? (x(value) + x(value + 1n)) / 2 : x(value);
  const bend = (from: number, to: number, y: number) =>
    `C${from} ${height / 2} ${to} ${height / 2} ${to} ${y}`;

  const draw = (
    { index, label = `${index}`, start, length, target, flipped }: DiagramPiece,
    position: number,
  ) => {
    const [from, to, wide] = [x(start), x(target), x(length)];
    // A flipped piece's ribbon has a twist in it.
    const [first, last] = flipped ? [to + wide, to] : [to, to + wide];
    const down = `M${from} ${top + BAR}${bend(from, first, bottom - BAR)}`;
    const bar = (left: number, y: number) => (
      <>
        <rect x={left} y={y} width={wide} height={BAR} />
        {wide > label.length * CHARACTER_WIDTH + 2 && (
          <text x={left + wide / 2} y={y + BAR / 2}>
            {label}
          </text>
        )}
      </>
    );
    return (
      <g
        key={index}
        class="piece"
        style={{ "--hue": hueOf(index) }}
        onPointerEnter={() => onPoint?.(position)}
      >
        <path d={`${down}H${last}${bend(last, from + wide, top + BAR)}z`} />
        {bar(from, top)}
        {bar(to, bottom - BAR)}
      </g>
    );
  };
  const drawn = useMemo(() => pieces.map(draw), [pieces, width, height]);
  const [from, to] = [step?.from, step?.to].map((value) =>
    value === undefined ? undefined : middleOf(value),
  );
  const litPiece = pieces.find(({ index }) => index === lit);

  return (
    <div
      class="diagram exchange-diagram"
      ref={box}
      onPointerLeave={({ pointerType }) => pointerType === "mouse" && onPoint?.(undefined)}
    >
      <svg role="img" aria-label={`An exchange of ${pieces.length} intervals`} class={litPiece && "dimmed"}>
        <rect class="range" y={top} width={width} height={BAR} />
        <rect class="range" y={bottom - BAR} width={width} height={BAR} />
        {drawn}
      </svg>
      <svg class="overlay" aria-hidden="true">
        <g class="lit">{litPiece && draw(litPiece, pieces.indexOf(litPiece))}</g>
        {Array.from({ length: numbered }, (_, value) =>
          [top / 2, height - top / 2].map((y) => (
            <text key={`${value} ${y}`} class="ruler" x={middleOf(BigInt(value))} y={y}>
              {value}
            </text>
          )),
        )}
        {from !== undefined && (
          <g class="step">
            {to !== undefined && (
              <path d={`M${from} ${top + BAR}${bend(from, to, bottom - BAR)}m-5-7 5 7 5-7`} />
            )}
            <circle cx={from} cy={top + BAR} r="5" />
            <text
              class={from < width / 2 ? "after" : "before"}
              x={from + (from < width / 2 ? 10 : -10)}
              y={top + BAR + 11}
            >
              {step?.name}
            </text>
          </g>
        )}
      </svg>
    </div>
  );
}
