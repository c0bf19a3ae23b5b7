/** Wakes one waiter. A call that comes before the wait is kept for it. */
export class Signal {
  private isRaised = false;
  private wake: (() => void) | undefined;

  raise(): void {
    this.isRaised = true;
    this.wake?.();
    this.wake = undefined;
  }

  async wait(): Promise<void> {
    if (!this.isRaised)
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    this.isRaised = false;
  }
}
