import type { Element } from "./xml/element.js";

/**
 * Whether this is something that Matplotlib plotted: a group within the axes that is clipped to them. The frame,
 * the ticks, the grid, the labels and the legend are not.
 */
export function isPlotted({ parent, children }: Element): boolean {
  return (
    parent?.parent?.attributes.id === "figure_1" &&
    /^axes_\d+$/.test(parent.attributes.id ?? "") &&
    children.some(({ name, attributes }) => name === "path" && "clip-path" in attributes)
  );
}
