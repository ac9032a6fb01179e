import { isJournaling, journal, journalEpoch } from "../table/journal.ts";
import { RError } from "../vector/errors.ts";
import { type Attributes, RValue } from "../vector/value.ts";
import { release } from "./promise.ts";
import type { RSymbol } from "./syntax.ts";

/** Up to this many bindings, as in most calls, a scan beats a Map. */
const MAX_SCANNED = 12;

/** A set of variables. A binding holds a value, an RPromise, Dots, or MISSING for an argument that was left out. */
export class Environment extends RValue {
  /** What R prints for it, for the few that have a name. */
  label: string | null = null;
  /** Whether new bindings are refused. */
  locked = false;
  lockedBindings: ReadonlySet<RSymbol> | null = null;

  private positions: Map<RSymbol, number> | null = null;
  private epoch = journalEpoch;

  constructor(
    public parent: Environment | null,
    private symbols: RSymbol[] = [],
    private values: RValue[] = [],
  ) {
    super();
    for (let i = 0; i < values.length; i++) values[i].holders++;
  }

  /** An environment that may outlive the call that made it, and so keeps its parent's variables alive. */
  static childOf(parent: Environment): Environment {
    parent.holders++;
    return new Environment(parent);
  }

  get type(): "environment" {
    return "environment";
  }

  override get length(): number {
    return this.boundSymbols().length;
  }

  /** An environment has identity, so its attributes change for everyone. */
  withAttributes(attributes: Attributes | null): this {
    this.prepareChange();
    this.attributes = attributes;
    return this;
  }

  override setAttribute(name: string, value: RValue | null | undefined): this {
    this.prepareChange();
    return super.setAttribute(name, value);
  }

  /** The binding in this environment alone. */
  own(name: RSymbol): RValue | undefined {
    const position = this.positionOf(name);
    return position < 0 ? undefined : this.values[position];
  }

  /** Like `own`, but may pass over what cannot be a function and would be costly to fetch. */
  functionCandidate(name: RSymbol): RValue | undefined {
    return this.own(name);
  }

  /** Like `own`, for asking whether an argument was left out, which is no use of its value. */
  ownArgument(name: RSymbol): RValue | undefined {
    return this.own(name);
  }

  /** The nearest binding, here or in a parent. */
  lookUp(name: RSymbol): RValue | undefined {
    for (let scope: Environment | null = this; scope !== null; scope = scope.parent) {
      const binding = scope.own(name);
      if (binding !== undefined) return binding;
    }
    return undefined;
  }

  /** The nearest environment that binds the name. */
  scopeOf(name: RSymbol): Environment | null {
    let scope: Environment | null = this;
    while (scope !== null && scope.own(name) === undefined) scope = scope.parent;
    return scope;
  }

  /** In order of creation. */
  boundSymbols(): readonly RSymbol[] {
    return this.symbols;
  }

  set(name: RSymbol, value: RValue): void {
    this.prepareWrite(name);
    value.holders++;
    const position = this.positionOf(name);
    if (position >= 0) {
      release(this.values[position]);
      this.values[position] = value;
      return;
    }
    if (this.locked) throw new RError(`\`${name.name}\` cannot be added to a locked environment`);
    name.everBound = true;
    this.positions?.set(name, this.symbols.length);
    this.symbols.push(name);
    this.values.push(value);
  }

  /** Returns whether the name was bound. */
  remove(name: RSymbol): boolean {
    const position = this.positionOf(name);
    if (position < 0) return false;
    if (this.locked) throw new RError(`\`${name.name}\` cannot be removed from a locked environment`);
    this.prepareWrite(name);
    release(this.values[position]);
    // The last binding fills the gap, so that emptying a large environment is not quadratic.
    const lastSymbol = this.symbols.pop() as RSymbol;
    const lastValue = this.values.pop() as RValue;
    this.positions?.delete(name);
    if (lastSymbol !== name) {
      this.symbols[position] = lastSymbol;
      this.values[position] = lastValue;
      this.positions?.set(lastSymbol, position);
    }
    return true;
  }

  /** Must come before a variable's value is written in place: the journal's hold on it then forces a copy. */
  prepareWrite(name: RSymbol): void {
    if (this.lockedBindings?.has(name)) throw new RError(`\`${name.name}\` is locked and cannot be changed`);
    this.prepareChange();
  }

  /** Must come before its parent or its locks change. */
  prepareChange(): void {
    if (this.epoch !== journalEpoch) this.saveForRollback();
  }

  /** For a finished call that nothing refers to any more. */
  releaseValues(): void {
    for (let i = 0; i < this.values.length; i++) release(this.values[i]);
  }

  private saveForRollback(): void {
    this.epoch = journalEpoch;
    if (!isJournaling()) return;
    const symbols = this.symbols.slice();
    const values = this.values.slice();
    const { parent, locked, lockedBindings, attributes } = this;
    for (const value of values) value.holders++;
    journal({
      target: this,
      undo: () => {
        this.releaseValues();
        Object.assign(this, { symbols, values, positions: null, parent, locked, lockedBindings, attributes });
      },
      forget: () => values.forEach(release),
    });
  }

  private positionOf(name: RSymbol): number {
    const symbols = this.symbols;
    if (symbols.length > MAX_SCANNED) {
      this.positions ??= new Map(symbols.map((each, position) => [each, position]));
      return this.positions.get(name) ?? -1;
    }
    for (let i = 0; i < symbols.length; i++) if (symbols[i] === name) return i;
    return -1;
  }
}

/** The packages that are always attached. Its bindings sit on the symbols, and all sessions share them. */
class BaseEnvironment extends Environment {
  private readonly defined: RSymbol[] = [];

  override own(name: RSymbol): RValue | undefined {
    return name.builtin;
  }

  override boundSymbols(): readonly RSymbol[] {
    return this.defined;
  }

  override prepareWrite(name: RSymbol): void {
    throw new RError(`\`${name.name}\` belongs to a package and cannot be changed`);
  }

  override withAttributes(): this {
    throw new RError("the base environment cannot be changed");
  }

  define(name: RSymbol, value: RValue): void {
    name.definition = value;
    this.defined.push(name);
  }
}

export const EMPTY_ENVIRONMENT = new Environment(null);
EMPTY_ENVIRONMENT.label = "R_EmptyEnv";
EMPTY_ENVIRONMENT.locked = true;

export const BASE_ENVIRONMENT = new BaseEnvironment(EMPTY_ENVIRONMENT);
BASE_ENVIRONMENT.label = "base";
