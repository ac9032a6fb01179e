import type { RValue } from "../vector/value.ts";
import type { Environment } from "./environment.ts";
import { Internal } from "./promise.ts";

/**
 * A `return`, `break` or `next` on its way to the call or loop that runs in `environment`. Blocks, `if` and
 * loops hand it up as a value, which is far cheaper than throwing; anywhere else `evaluate` throws it.
 */
export class Jump extends Internal {
  constructor(
    readonly kind: "return" | "break" | "next",
    readonly environment: Environment,
    readonly value: RValue,
  ) {
    super();
  }

  get type(): "jump" {
    return "jump";
  }
}
