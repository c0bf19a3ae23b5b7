import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface Props<Name extends string> {
  label: string;
  /** One that has no text is left out. */
  tabs: Record<Name, ComponentChildren>;
  value: Name | undefined;
  onChange(name: Name): void;
}

export function Tabs<Name extends string>({ label, tabs, value, onChange }: Props<Name>): JSX.Element {
  const row = useRef<HTMLElement>(null);
  // On a phone the row is longer than the screen is wide.
  useLayoutEffect(() => {
    const chosen = row.current?.querySelector<HTMLElement>('[aria-current="true"]');
    if (row.current && chosen)
      row.current.scrollLeft = chosen.offsetLeft - (row.current.clientWidth - chosen.clientWidth) / 2;
  }, [value]);
  return (
    <nav ref={row} class="tabs" aria-label={label}>
      {(Object.keys(tabs) as Name[])
        .filter((name) => tabs[name])
        .map((name) => (
          <button type="button" key={name} aria-current={name === value} onClick={() => onChange(name)}>
            {tabs[name]}
          </button>
        ))}
    </nav>
  );
}
