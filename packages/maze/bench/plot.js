const [PANEL, HEIGHT, LEFT, TOP, BOTTOM] = [330, 330, 56, 58, 46];
const [MOST_POWER, LEAST_MS, MOST_MS] = [30, -3, 3];
const STYLES = {
  doubles: 'stroke="#777" stroke-dasharray="2 3"',
  step: 'stroke="#c2570c" stroke-dasharray="7 3"',
  induction: 'stroke="#0f8a6c" stroke-dasharray="8 3 2 3"',
  auto: 'stroke="#1d4ed8"',
};
const TIME_LABELS = ["1 µs", "10 µs", "0.1 ms", "1 ms", "10 ms", "0.1 s", "1 s"];

const text = (at, height, anchor, words) =>
  `<text x="${at}" y="${height}" text-anchor="${anchor}">${words}</text>`;
const rule = (path) => `<path d="${path}" stroke="#e3e3e3"/>`;
const tenTo = (power) => `10<tspan dy="-5" font-size="9">${power}</tspan>`;
const curve = (points, style) =>
  `<polyline points="${points.join(" ")}" fill="none" stroke-width="2" ${style}/>`;

function page(title, width, styles, parts) {
  const legend = Object.entries(styles).map(([name, style], i) => {
    const x = LEFT + 130 * i;
    return `<path d="M${x} 16h34" stroke-width="2" ${style}/><text x="${x + 40}" y="20">${name}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${HEIGHT}" width="${width}" font-family="sans-serif" font-size="12" role="img">
<title>${title}</title>
<rect width="100%" height="100%" fill="#fff"/>
${[...legend, ...parts].join("\n")}
</svg>
`;
}

/** Time against bounces as an SVG, a panel for each maze. `panels` maps a title to the rows of `methods`. */
export function plot(panels) {
  const parts = [...panels].flatMap(([title, rows], i) => panel(title, rows, LEFT + i * (PANEL + LEFT)));
  return page(
    "Time against bounces, both on logarithmic scales",
    panels.size * (PANEL + LEFT) + 20,
    STYLES,
    parts,
  );
}

/** The rows of `directions` as an SVG, with a curve for each of two rooms. */
export function plotDirections(rows) {
  const [width, mostPower] = [1.6 * PANEL, 4];
  const x = (power) => (LEFT + (width * power) / MOST_POWER).toFixed(1);
  const y = (power) => Number((TOP + (HEIGHT - TOP - BOTTOM) * (1 - power / mostPower)).toFixed(1));
  const [first, second] = new Set(rows.map(({ room }) => room));
  const styles = { [first]: STYLES.auto, [second]: STYLES.step };
  return page("Directions met against bounces, both on logarithmic scales", width + LEFT + 20, styles, [
    text(8, TOP - 14, "start", "directions met"),
    text(LEFT + width / 2, HEIGHT - 8, "middle", "bounces"),
    ...[0, 1, 2, 3, 4].map(
      (power) =>
        rule(`M${LEFT} ${y(power)}h${width}`) +
        text(LEFT - 4, y(power) + 4, "end", (10 ** power).toLocaleString("en")),
    ),
    ...[0, 5, 10, 15, 20, 25, 30].map(
      (power) =>
        rule(`M${x(power)} ${TOP}V${y(0)}`) + text(x(power), HEIGHT - BOTTOM + 18, "middle", tenTo(power)),
    ),
    ...Object.entries(styles).map(([name, style]) => {
      const own = rows.filter(({ room }) => room === name);
      return curve(
        own.map(({ power, directions }) => `${x(power)},${y(Math.log10(directions))}`),
        style,
      );
    }),
  ]);
}

function panel(title, rows, left) {
  // The square root spreads out the few powers of ten in which the methods trade places.
  const x = (power) => (left + PANEL * Math.sqrt((power + 0.3) / (MOST_POWER + 0.3))).toFixed(1);
  const y = (power) =>
    (TOP + ((HEIGHT - TOP - BOTTOM) * (MOST_MS - power)) / (MOST_MS - LEAST_MS)).toFixed(1);
  return [
    text(left + PANEL / 2, TOP - 10, "middle", title),
    text(left + PANEL / 2, HEIGHT - 8, "middle", "bounces"),
    ...TIME_LABELS.map(
      (label, i) =>
        rule(`M${left} ${y(LEAST_MS + i)}h${PANEL}`) +
        text(left - 4, Number(y(LEAST_MS + i)) + 4, "end", label),
    ),
    ...[0, 1, 3, 6, 10, 20, 30].map((power) => {
      return (
        rule(`M${x(power)} ${TOP}V${y(LEAST_MS)}`) +
        text(x(power), HEIGHT - BOTTOM + 18, "middle", tenTo(power))
      );
    }),
    ...Object.entries(STYLES).map(([name, style]) => {
      const points = rows
        .filter((row) => row.bounces > 0n && row[name] !== undefined)
        .map((row) => `${x(Math.log10(Number(row.bounces)))},${y(Math.log10(row[name]))}`);
      return curve(points, style);
    }),
  ];
}
