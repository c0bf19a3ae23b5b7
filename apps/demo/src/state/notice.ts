import { signal } from "@preact/signals";

export interface Notice {
  readonly text: string;
  readonly isError: boolean;
  readonly toCopy?: string;
  /** A button for what can be done about it. */
  readonly offer?: { readonly text: string; take(): void };
}

/** What came of the last action. The next notice takes its place, and the next edit removes it. */
export const notice = signal<Notice>();

export function tell(text: string, offer?: Notice["offer"]): void {
  notice.value = { text, isError: false, offer };
}

export function complain(text: string, offer?: Notice["offer"]): void {
  notice.value = { text, isError: true, offer };
}

export type WarningTopic = "unread work" | "no room" | "undo" | "other tab";

/** Notices about stored work. Each stays until it is dismissed, whatever else is said meanwhile. */
export const warnings = signal<Partial<Record<WarningTopic, Notice>>>({});

/** Shows a warning in place of any on the same topic, or with undefined takes that away. */
export function setWarning(topic: WarningTopic, warning: Notice | undefined): void {
  warnings.value = { ...warnings.peek(), [topic]: warning };
}
