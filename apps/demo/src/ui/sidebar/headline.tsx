import type { ComponentChildren, JSX } from "preact";

/** A sentence that ends in its one large figure. */
export function Headline(props: {
  figure: ComponentChildren;
  unit: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <p class="fate" aria-live="polite">
      {props.children}{" "}
      <strong class="count">
        {props.figure} <small>{props.unit}</small>
      </strong>
    </p>
  );
}
