import { CharacterVector } from "./character.ts";
import { RError } from "./errors.ts";
import { checkInterruptAt } from "./interrupt.ts";
import { doubleToText } from "./number-text.ts";
import { NULL, type RValue } from "./value.ts";
import { Vector } from "./vector.ts";

/** JS arrays turn slow, and then fail, not far above this. */
const MAX_LIST_LENGTH = 2 ** 25;
/** Each takes about 300 bytes of the JS heap, which has 4 GB and ends the whole engine when it is full. */
const MAX_NEW_VALUES = 10_000_000;

/** A vector of any values. NULL stands where another vector would have NA. */
export class ListVector extends Vector<RValue> {
  /** The `Table` that manages this list as a set of columns, once there is one. */
  table: object | null = null;

  /** Only `set` may change it, as that counts the holders. */
  readonly items: readonly RValue[];

  /** Copies the array, which may be another list's or a call's arguments, and which `set` must not reach. */
  constructor(items: readonly RValue[]) {
    super();
    this.items = items.slice();
    for (let i = 0; i < items.length; i++) items[i].holders++;
  }

  static build(length: number, elementAt: (i: number) => RValue | null): ListVector {
    return new ListVector(buildItems(length, elementAt));
  }

  /** A list with these names, or with none if all are empty. */
  static named(items: readonly RValue[], names: readonly string[] | null): ListVector {
    const list = new ListVector(items);
    return names?.some((name) => name !== "") ? list.setAttribute("names", CharacterVector.from(names)) : list;
  }

  /** For names fixed in our code. Names from the user go through `named`, as an object would reorder them. */
  static record(fields: Readonly<Record<string, RValue>>): ListVector {
    return ListVector.named(Object.values(fields), Object.keys(fields));
  }

  get type(): "list" | "expression" {
    return "list";
  }

  get length(): number {
    return this.items.length;
  }

  get(i: number): RValue {
    return this.items[i];
  }

  /** The first item with exactly this name. */
  field(name: string): RValue | undefined {
    return this.items[this.nameList()?.indexOf(name) ?? -1];
  }

  /** Setting the position just past the end appends. */
  set(i: number, element: RValue | null): void {
    const item = element ?? NULL;
    item.holders++;
    if (i < this.items.length) this.items[i].holders--;
    (this.items as RValue[])[i] = item;
  }

  /** Replaces all the items, under the same rule as `set`. */
  setAll(items: readonly RValue[]): void {
    for (const item of items) item.holders++;
    for (const item of this.items) item.holders--;
    (this as { items: readonly RValue[] }).items = items.slice();
  }

  isMissing(i: number): boolean {
    const item = this.items[i];
    return isAtomic(item) && item.length === 1 && item.isMissing(0);
  }

  take(rows: ArrayLike<number>): this {
    return this.over(buildItems(rows.length, (i) => (rows[i] < 0 ? NULL : this.items[rows[i]])));
  }

  slice(start: number, end: number): this {
    return this.over(this.items.slice(start, end));
  }

  blank(length: number): this {
    return this.over(buildItems(length, () => NULL));
  }

  put(rows: ArrayLike<number>, source: this): void {
    for (let i = 0; i < rows.length; i++) if (rows[i] >= 0) this.set(rows[i], source.items[i % source.length]);
  }

  putRun(start: number, source: this): void {
    for (let i = 0; i < source.length; i++) this.set(start + i, source.items[i]);
  }

  /** Never shares storage: the items must count each list that holds them. */
  override withAttributes(attributes: RValue["attributes"]): this {
    const copy = this.view();
    copy.attributes = attributes;
    return copy;
  }

  protected view(): this {
    return this.over(this.items);
  }

  protected over(items: readonly RValue[]): this {
    return new ListVector(items) as this;
  }
}

/** What `expression()` and `parse()` give. */
export class ExpressionVector extends ListVector {
  override get type(): "expression" {
    return "expression";
  }

  protected override over(items: readonly RValue[]): this {
    return new ExpressionVector(items) as this;
  }
}

export function isAtomic(value: RValue): value is Vector {
  return value instanceof Vector && !(value instanceof ListVector);
}

/** Whether it holds separate items. A POSIXlt is a list too, but one vector of times. */
export function isListOfItems(value: RValue): value is ListVector {
  return value instanceof ListVector && !value.inherits("POSIXlt");
}

/** Gives a function through which the items of one new list pass. `weight` is for an item that is made of several. */
export function countingNewValues(): (item: RValue, weight?: number) => RValue {
  let count = 0;
  let previous: RValue | undefined;
  return (item, weight = 1) => {
    if (item.holders === 0 && item !== previous) count += weight;
    if (count > MAX_NEW_VALUES)
      throw new RError(`there is not enough memory for a list of more than ${MAX_NEW_VALUES} separate values`);
    previous = item;
    return item;
  };
}

export function checkListLength(length: number): void {
  if (length > MAX_LIST_LENGTH)
    throw new RError(`a list holds at most ${MAX_LIST_LENGTH} items, not ${doubleToText(length)}`);
}

function buildItems(length: number, elementAt: (i: number) => RValue | null): RValue[] {
  checkListLength(length);
  const items: RValue[] = [];
  const counted = countingNewValues();
  for (let i = 0; i < length; i++) {
    checkInterruptAt(i);
    items.push(counted(elementAt(i) ?? NULL));
  }
  return items;
}
