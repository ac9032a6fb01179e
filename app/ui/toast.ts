import { create } from "zustand";

export interface ToastOptions {
  readonly action?: { readonly label: string; run(): void };
  /** An error is an alert, and stays until it is dismissed. */
  readonly isError?: boolean;
}

export interface Toast extends ToastOptions {
  readonly text: string;
  dismiss(): void;
}

const MAX_SHOWN = 3;

export const useToasts = create<readonly Toast[]>(() => []);

/** Shows a passing message, in place of any with the same text. Gives the function that dismisses it. */
export function toast(text: string, options: ToastOptions = {}): () => void {
  const dismiss = (): void => useToasts.setState((all) => all.filter((other) => other !== shown), true);
  const shown: Toast = { ...options, text, dismiss };
  useToasts.setState((all) => [...all.filter((other) => other.text !== text), shown].slice(-MAX_SHOWN), true);
  return dismiss;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
