/** A tab's claim to a notebook. The first tab has it, and it passes on when that one closes or turns to another. */
export class TabLock {
  /** Always false where the browser has no Web Locks. Revisions still keep the tabs apart there. */
  isHeldElsewhere = false;
  private readonly released = Promise.withResolvers<void>();

  constructor(notebookId: string) {
    const name = `bracket.notebook.${notebookId}`;
    const hold = async (lock: Lock | null): Promise<void> => {
      this.isHeldElsewhere = lock === null;
      await (lock ? this.released.promise : navigator.locks.request(name, hold));
    };
    // It is refused where storage is blocked, which the first write reports.
    navigator.locks?.request(name, { ifAvailable: true }, hold).catch(() => {});
  }

  release(): void {
    this.released.resolve();
  }
}
