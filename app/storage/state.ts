import { create } from "zustand";
import type { CellId } from "../notebook/store.ts";
import type { Origin, StoredFile } from "./record.ts";

/** How the notebook in this tab stands with the browser's storage. */
export interface StorageState {
  readonly id: string;
  readonly origin: Origin;
  /** The sites that the user has let a stranger's code reach. */
  readonly allowedOrigins: readonly string[];
  /** "empty" until there is something to save. */
  readonly saving: "empty" | "saving" | "saved";
  /** Why the last change could not be saved. */
  readonly failure: string | null;
  readonly copyingCount: number;
  /** The files that are here now, but will not be after a reload. */
  readonly unkept: readonly { readonly path: string; readonly cause: string }[];
  /** The user has dismissed the warning about them. */
  readonly isUnkeptKnown: boolean;
  /** The files that it had, and that the store does not have. */
  readonly missing: readonly StoredFile[];
  /** The cell that was running when the notebook was last open, so that none is being run again. */
  readonly unfinished: CellId | null;
  /** Another tab had the notebook, so this one went on in a copy. */
  readonly isCopy: boolean;
  /** Why the notebook that was to be opened was not. */
  readonly openFailure: string | null;
}

export const FRESH = {
  saving: "empty",
  failure: null,
  copyingCount: 0,
  unkept: [],
  missing: [],
  isUnkeptKnown: false,
  unfinished: null,
  isCopy: false,
  openFailure: null,
} as const;

export const useStorage = create<StorageState>(() => ({ id: "", origin: "own", allowedOrigins: [], ...FRESH }));

addEventListener("beforeunload", (event) => {
  const { failure, copyingCount } = useStorage.getState();
  if (failure !== null || copyingCount > 0) event.preventDefault();
});
