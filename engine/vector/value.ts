import type { CharacterVector } from "./character.ts";
import type { IntegerVector } from "./integer.ts";

/** Never changed once made, so values share them freely. */
export type Attributes = ReadonlyMap<string, RValue>;

const PINNED_HOLDERS = 1 << 28;
const NO_CLASSES: readonly string[] = [];

/**
 * Anything that an R expression can give. Values do not change once others can see them: `setAttribute`
 * and a vector's `set` are for the code that has just made the value, and for its only holder.
 */
export abstract class RValue {
  /** R's `typeof`, except that 64-bit integers say "integer64". */
  abstract get type(): string;

  attributes: Attributes | null = null;

  /** How many variables, lists and promises hold this value. It may be too high, never too low. */
  holders = 0;

  /** Whether the value is shared for good, as a constant or an attribute is. */
  get isPinned(): boolean {
    return this.holders >= PINNED_HOLDERS / 2;
  }

  /** R's `length`. */
  get length(): number {
    return 1;
  }

  /** The same content under other attributes. Content is shared, not copied. */
  abstract withAttributes(attributes: Attributes | null): this;

  attribute(name: string): RValue | undefined {
    return this.attributes?.get(name);
  }

  /** Sets or, given nothing or NULL, removes an attribute of a value that nobody else has seen. Checks nothing. */
  setAttribute(name: string, value: RValue | null | undefined): this {
    const absent = !value || value === NULL;
    if (absent && !this.attributes?.has(name)) return this;
    const attributes = new Map(this.attributes);
    if (absent) attributes.delete(name);
    else attributes.set(name, pinned(value));
    this.attributes = attributes.size > 0 ? attributes : null;
    return this;
  }

  /** Like `setAttribute`, but leaves this value as it is. */
  withAttribute(name: string, value: RValue | null | undefined): this {
    return this.withAttributes(this.attributes).setAttribute(name, value);
  }

  /** The `names` attribute, or the labels of a one-dimensional array. */
  names(): CharacterVector | null {
    if (this.attributes === null) return null;
    const names = this.attributes.get("names");
    if (names) return names as CharacterVector;
    const dimnames = this.attributes.get("dimnames") as { items: RValue[] } | undefined;
    return dimnames?.items.length === 1 && dimnames.items[0] !== NULL ? (dimnames.items[0] as CharacterVector) : null;
  }

  /** The names as plain text, NA as "NA". */
  nameList(): readonly string[] | null {
    return this.names()?.toStrings() ?? null;
  }

  /** The `class` attribute: empty for a plain vector, matrix or function. */
  classes(): readonly string[] {
    return (this.attributes?.get("class") as CharacterVector | undefined)?.toStrings() ?? NO_CLASSES;
  }

  hasClass(): boolean {
    return this.attributes?.has("class") === true;
  }

  inherits(className: string): boolean {
    return this.attributes !== null && this.classes().includes(className);
  }

  /** The `dim` attribute. */
  dimensions(): number[] | null {
    const dim = this.attributes?.get("dim") as IntegerVector | undefined;
    return dim ? Array.from(dim.values) : null;
  }
}

/** Marks a value as held by others for good, so that nobody writes to it in place. */
export function pinned<V extends RValue>(value: V): V {
  if (!value.isPinned) value.holders += PINNED_HOLDERS;
  return value;
}

class RNull extends RValue {
  get type(): "NULL" {
    return "NULL";
  }

  override get length(): number {
    return 0;
  }

  withAttributes(): this {
    return this;
  }

  override setAttribute(): this {
    return this;
  }
}

export const NULL: RValue = pinned(new RNull());
