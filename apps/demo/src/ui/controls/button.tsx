import type { LucideIcon } from "lucide-preact";
import type { JSX } from "preact";

interface Props {
  icon: LucideIcon;
  /** Shown beside the icon. */
  text?: string;
  /** The button's name, where `text` is missing or too short to serve. */
  label?: string;
  shortcut?: string;
  /** What it does, where its name cannot say. */
  hint?: string;
  /** The id of a menu that it opens and shuts. */
  popovertarget?: string;
  popovertargetaction?: "hide";
  primary?: boolean;
  pressed?: boolean;
  disabled?: boolean;
  onClick(event: { currentTarget: HTMLElement }): void;
}

export function Button({
  icon: Icon,
  text,
  label = text,
  shortcut,
  hint = label,
  primary,
  pressed,
  ...rest
}: Props): JSX.Element {
  return (
    <button
      type="button"
      class={primary ? "button primary" : "button"}
      aria-label={label}
      aria-pressed={pressed}
      title={shortcut ? `${hint} (${shortcut})` : hint}
      {...rest}
    >
      <Icon size={17} />
      {text && <span>{text}</span>}
    </button>
  );
}
