import { create } from "zustand";
import { useVariables } from "../engine/variables.ts";

type Assistance = typeof import("./assist/index.ts");

/** Completion, hover, tints, hints and the preview. The first query needs none of them, so they come later. */
export const useAssistance = create<Assistance | null>(() => null);

const PAUSE_MILLISECONDS = 300;
let timer: ReturnType<typeof setTimeout> | undefined;

export function loadAssistance(): void {
  if (useAssistance.getState()) return;
  import("./assist/index.ts").then(
    (assistance) => useAssistance.setState(assistance, true),
    () => {
      // The editor works without, and the next pause tries again.
    },
  );
}

export function loadAssistanceAtPause(): void {
  clearTimeout(timer);
  timer = setTimeout(loadAssistance, PAUSE_MILLISECONDS);
}

/** A cell has been started, and has the network to itself until it ends. */
export function postponeAssistance(): void {
  clearTimeout(timer);
}

useVariables.subscribe((now, before) => now.variables !== before.variables && loadAssistance());
