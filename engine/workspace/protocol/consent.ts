/** Where a cell may download from. A stranger's code gets the origins that the user has allowed. */
export type Reach = "anywhere" | readonly string[];

/** A download that the user has to allow first. */
export interface ConsentRequest {
  readonly origin: string;
  readonly address: string;
  /** The allowed origin that sent the request on to this one, if any. */
  readonly redirectedFrom: string | null;
}
