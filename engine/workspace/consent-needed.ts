import type { ConsentRequest } from "./protocol.ts";

/** Ends a cell at a download that has not been allowed. It is no RError, so no handler in the program sees it. */
export class ConsentNeeded extends Error {
  constructor(readonly request: ConsentRequest) {
    super(`this notebook needs your consent to reach ${request.origin}`);
  }
}
