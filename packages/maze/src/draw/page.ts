import { MARGIN } from "./framing.js";
import { type LegendSymbol, SYMBOL_WIDTH } from "./legend.js";
import { children, element, escapeText, placing } from "./svg.js";
import { PAPER } from "./symbols.js";
import { BOLD_WIDTH, FONT, heading, LINE_HEIGHT, label, textWidth, wrap } from "./text.js";
import type { View } from "./view.js";

/** A view, what it shows, and the words beneath it. */
export interface Inset {
  readonly view: View;
  readonly elements: readonly string[];
  readonly caption: string;
}

const GAP = 16;
const MOST_HEADING_LINES = 3;

/** An SVG document, filled from the top down. */
export class Page {
  /** The width of each of two insets side by side. */
  readonly insetWidth: number;
  private readonly elements: string[] = [];
  private readonly width: number;
  private bottom: number;

  /** Starts with the picture of the whole maze. */
  constructor(view: View, elements: readonly string[]) {
    this.width = view.width;
    this.insetWidth = Math.floor((view.width - 2 * MARGIN - GAP) / 2);
    this.bottom = view.height;
    this.elements.push(element("g", { class: "overview" }, children(elements)));
  }

  /** In rows of two. */
  addInsets(insets: readonly Inset[]): void {
    let top = 0;
    for (const [i, { view, elements, caption }] of insets.entries()) {
      if (i % 2 === 0) top = this.bottom;
      const left = MARGIN + (i % 2) * (this.insetWidth + GAP);
      const frame = element("rect", { width: view.width, height: view.height, stroke: "#b6bdc7" });
      const transform = placing([left, top]);
      this.elements.push(element("g", { class: "close-up", transform }, children([frame, ...elements])));
      const lines = wrap(caption, view.width);
      const baseline = (row: number): number => top + view.height + row * LINE_HEIGHT;
      this.elements.push(...lines.map((line, row) => label(line, [left, baseline(row + 1)])));
      this.bottom = Math.max(this.bottom, baseline(lines.length) + GAP);
    }
  }

  addLegend(entries: readonly LegendSymbol[]): void {
    if (entries.length === 0) return;
    const elements: string[] = [];
    let left = MARGIN;
    for (const { symbol, meaning } of entries) {
      const [words, ...more] = wrap(meaning, this.width - 2 * MARGIN - SYMBOL_WIDTH - 5);
      const width = SYMBOL_WIDTH + 5 + textWidth(meaning);
      if (left > MARGIN && left + width > this.width - MARGIN)
        [left, this.bottom] = [MARGIN, this.bottom + LINE_HEIGHT];
      const write = (line: string): string => label(line, [left + SYMBOL_WIDTH + 5, this.bottom + 12.5]);
      elements.push(
        element("g", { transform: placing([left + SYMBOL_WIDTH / 2, this.bottom + 8]) }, symbol),
        write(words),
      );
      for (const line of more) {
        this.bottom += LINE_HEIGHT;
        elements.push(write(line));
      }
      left += width + 14;
    }
    this.elements.push(element("g", { class: "legend" }, children(elements)));
    this.bottom += LINE_HEIGHT + 2;
  }

  addHeading(text: string): void {
    // The title holds a long name in full.
    const lines = wrap(text.slice(0, 2000), (this.width - 2 * MARGIN) / BOLD_WIDTH);
    if (lines.length > MOST_HEADING_LINES) lines[MOST_HEADING_LINES - 1] += "…";
    for (const line of lines.slice(0, MOST_HEADING_LINES)) this.addLine(heading, line);
  }

  addParagraph(text: string): void {
    for (const line of wrap(text, this.width - 2 * MARGIN)) this.addLine(label, line);
  }

  /** The document, with a title and a description for screen readers. */
  finish(title: string, description: string, metadata: string): string {
    const size = { width: this.width, height: this.bottom + GAP };
    const attributes = {
      xmlns: "http://www.w3.org/2000/svg",
      ...size,
      viewBox: `0 0 ${size.width} ${size.height}`,
      role: "img",
      fill: "none",
      "stroke-linejoin": "round",
      ...FONT,
    };
    const content = children([
      element("title", {}, escapeText(title)),
      element("desc", {}, escapeText(description)),
      element("rect", { ...size, fill: PAPER }),
      ...this.elements,
      metadata,
    ]);
    return `${element("svg", attributes, content)}\n`;
  }

  private addLine(write: typeof label, line: string): void {
    this.bottom += LINE_HEIGHT;
    this.elements.push(write(line, [MARGIN, this.bottom]));
  }
}
