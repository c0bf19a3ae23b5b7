import { signal } from "@preact/signals";

export interface Notice {
  readonly text: string;
  readonly isError: boolean;
  readonly toCopy?: string;
  /** A button for what can be done about it. */
  readonly offer?: { readonly text: string; take(): void };
  /** Lines under the text, each with an offer of its own. */
  readonly details?: readonly Pick<Notice, "text" | "offer">[];
}

/** What came of the last action. The next notice takes its place, and the next edit removes it. */
export const notice = signal<Notice>();

export function tell(text: string, offer?: Notice["offer"]): void {
  notice.value = { text, isError: false, offer };
}

export function complain(text: string, offer?: Notice["offer"]): void {
  notice.value = { text, isError: true, offer };
}

export type WarningTopic = "unread work" | "no room" | "undo" | "other tab" | "file";

/** Notices about stored work, and about how a file was read. Each stays until it is dismissed, whatever else is said meanwhile. */
export const warnings = signal<Partial<Record<WarningTopic, Notice>>>({});

/** Shows a warning in place of any on the same topic, or with undefined takes that away. */
export function setWarning(topic: WarningTopic, warning: Notice | undefined): void {
  warnings.value = { ...warnings.peek(), [topic]: warning };
}
