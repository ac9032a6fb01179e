import type * as Public from "./public.d.ts";

export class BracketError extends Error implements Public.BracketError {
  override readonly name = "BracketError";

  constructor(
    readonly kind: Public.ErrorKind,
    message: string,
    readonly line: number | null = null,
  ) {
    super(message);
  }
}
