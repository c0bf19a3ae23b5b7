import type { Pixel, Size } from "../view/viewport.js";

/** Keeps the labels on a canvas clear of its edges, of its marks and of one another. */
export class LabelLayout {
  private readonly taken: { middle: Pixel; size: Size }[] = [];

  constructor(private readonly canvas: Size) {}

  /** Keeps labels out of a box. */
  reserve(middle: Pixel, size: Size): void {
    this.taken.push({ middle, size });
  }

  /** Takes the first of some places where a label has room, moved in from the sides if need be. */
  place(middles: readonly Pixel[], size: Size): Pixel | undefined {
    const [halfWidth, halfHeight] = [size.width / 2, size.height / 2];
    const found = middles
      .map(([x, y]): Pixel => [Math.max(halfWidth, Math.min(this.canvas.width - halfWidth, x)), y])
      .find(
        ([x, y]) =>
          y >= halfHeight &&
          y <= this.canvas.height - halfHeight &&
          this.taken.every(
            ({ middle, size: other }) =>
              Math.abs(x - middle[0]) >= halfWidth + other.width / 2 ||
              Math.abs(y - middle[1]) >= halfHeight + other.height / 2,
          ),
      );
    if (found) this.reserve(found, size);
    return found;
  }
}
