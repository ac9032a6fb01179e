import type { RValue } from "../vector/value.ts";
import { Environment } from "./environment.ts";
import { isFunction } from "./functions.ts";
import { RPromise } from "./promise.ts";
import type { RSymbol } from "./syntax.ts";

/** The variables that some code has used. One that it wrote before it read it is no input. */
export interface VariableUse {
  readonly reads: Set<RSymbol>;
  readonly writes: Set<RSymbol>;
}

/** A notebook needs to know which of these variables each cell depends on. */
export class GlobalEnvironment extends Environment {
  use: VariableUse | null = null;

  /** Looking for a name in vain counts too: the code may do otherwise once it is there. */
  override own(name: RSymbol): RValue | undefined {
    this.noteRead(name);
    return super.own(name);
  }

  override ownArgument(name: RSymbol): RValue | undefined {
    return super.own(name);
  }

  override functionCandidate(name: RSymbol): RValue | undefined {
    const binding = super.own(name);
    if (binding ? isFunction(binding) || binding instanceof RPromise : !name.builtin) this.noteRead(name);
    return binding;
  }

  override prepareWrite(name: RSymbol): void {
    super.prepareWrite(name);
    this.use?.writes.add(name);
  }

  private noteRead(name: RSymbol): void {
    if (this.use && !this.use.writes.has(name)) this.use.reads.add(name);
  }
}
