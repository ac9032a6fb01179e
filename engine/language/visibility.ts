import type { RValue } from "../vector/value.ts";

/** Whether the value just computed would print at the top level. A builtin's value does, unless it has `decided`. */
export const visibility = { visible: true, decided: false };

/** For a builtin's `return`: its value does not print. */
export function invisible<V extends RValue>(value: V): V {
  visibility.visible = false;
  visibility.decided = true;
  return value;
}

/** For a builtin's `return`: its value prints if the code that it has just evaluated would. */
export function keepVisibility<V extends RValue>(value: V): V {
  visibility.decided = true;
  return value;
}

/** Runs clean-up code without changing whether the value in hand prints. */
export function preservingVisibility(cleanUp: () => void): void {
  const { visible, decided } = visibility;
  cleanUp();
  visibility.visible = visible;
  visibility.decided = decided;
}
