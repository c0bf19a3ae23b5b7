import type { Drawing } from "./xml/element.js";

/**
 * If Matplotlib drew this, the names of what it plots, such as `#line2d_17`. Those are the groups within its axes
 * that it clips to them; the frame, the ticks, the grid, the labels and the legend are not.
 */
export function plottedNames({ root }: Drawing): string[] {
  const figure = root.children.find(({ attributes }) => attributes.id === "figure_1");
  return (figure?.children ?? [])
    .filter(({ attributes }) => /^axes_\d+$/.test(attributes.id ?? ""))
    .flatMap(({ children }) => children)
    .filter(({ children }) =>
      children.some(({ name, attributes }) => name === "path" && "clip-path" in attributes),
    )
    .flatMap(({ attributes: { id } }) => (id && /^[\w.-]{1,40}$/.test(id) ? `#${id}` : []));
}
