/** Ends the running code. It is no RError, so no handler in the user's program sees it. */
export class Interrupt extends Error {}

let isDue: (() => boolean) | null = null;

/** Comes in every loop that may run for long, at a point where an error would leave nothing half written. */
export function checkInterrupt(): void {
  if (isDue?.()) throw new Interrupt();
}

export function isInterruptDue(): boolean {
  return isDue?.() ?? false;
}

/** Like `checkInterrupt`, for a loop over elements, in which a check for each would be too dear. */
export function checkInterruptAt(element: number): void {
  if ((element & 0x3ff) === 0x3ff) checkInterrupt();
}

const STEPS_BETWEEN_CHECKS = 1 << 16;
let stepsUntilCheck = STEPS_BETWEEN_CHECKS;

/** For an outer loop whose rounds may be tiny or huge. `steps` is about how many elements this round goes over. */
export function checkInterruptAfter(steps: number): void {
  stepsUntilCheck -= steps + 1;
  if (stepsUntilCheck > 0) return;
  stepsUntilCheck = STEPS_BETWEEN_CHECKS;
  checkInterrupt();
}

/** Runs `action` until `condition` holds, or that of an outer call. */
export function interruptWhen<T>(condition: () => boolean, action: () => T): T {
  const outer = isDue;
  return watching(outer ? () => condition() || outer() : condition, action);
}

export function withoutInterrupts<T>(action: () => T): T {
  return watching(null, action);
}

function watching<T>(condition: typeof isDue, action: () => T): T {
  const outer = isDue;
  isDue = condition;
  try {
    return action();
  } finally {
    isDue = outer;
  }
}
