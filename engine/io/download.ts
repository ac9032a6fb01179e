import type { RError } from "../vector/errors.ts";
import { fileError } from "./files.ts";

// What every host's downloads have in common.

export const MAX_DOWNLOAD_BYTES = 2 ** 31 - 1;
export const TOO_LARGE_TO_DOWNLOAD = "it is larger than the limit of 2 GB. Save it as a file first";

export function refusal(status: number, statusText: string): string {
  return `the server answered ${status} ${statusText}`.trimEnd();
}

export function downloadError(url: string, cause: string): RError {
  return fileError("download", url, cause);
}
