import { permuted } from "../kernel/moving/gather.ts";
import { scatter } from "../kernel/moving/scatter.kernel.ts";
import { placesOf } from "../kernel/moving/shuffle.kernel.ts";
import { partsFor } from "../kernel/parts.ts";
import { withThreadLimit } from "../kernel/pool.ts";
import { giveBack } from "../kernel/scratch.ts";
import { isSorted } from "../kernel/sorting/sort.ts";
import { CharacterVector } from "../vector/character.ts";
import { concatenate } from "../vector/combine.ts";
import { RError } from "../vector/errors.ts";
import { automaticRowNames, type Frame, rowCountOf, rowsIn } from "../vector/frame.ts";
import { isAtomic, ListVector } from "../vector/list.ts";
import { pinned, type RValue } from "../vector/value.ts";
import { Vector } from "../vector/vector.ts";
import { entryFor, isJournaling, journal, journalEpoch, refuseInRehearsal } from "./journal.ts";
import { movingBack } from "./move-back.ts";
import { OrderProof } from "./order-proof.ts";
import { Revision } from "./revision.ts";

export const TABLE_CLASS = pinned(CharacterVector.from(["data.table", "data.frame"]));

/** The rows in the order of some columns, without moving them. */
export interface Index {
  readonly names: readonly string[];
  /** A query made it, as a note for later ones. It is sorted only when it is used a second time. */
  readonly isAutomatic: boolean;
  order: Int32Array | null;
  readonly proof: OrderProof;
}

/** A data.table of columns that have one length. It shares them until someone writes. */
export function makeTable(columns: readonly RValue[], names: readonly string[]): Frame {
  const list = new ListVector(columns);
  list.attributes = new Map<string, RValue>([
    ["names", pinned(CharacterVector.from(names))],
    ["row.names", pinned(automaticRowNames(rowsIn(columns[0])))],
    ["class", TABLE_CLASS],
  ]);
  return Table.ofNew(list).list as Frame;
}

/**
 * A list of columns, seen as a table, and the only way to change one by reference. A write cannot fail,
 * so callers check and compute everything first.
 */
export class Table {
  /** Rises with every write. */
  version = 0;

  /** A table made in the running transaction is gone after a rollback, so its writes need no journal. */
  private bornIn = -1;
  private isChecked = false;
  private keyProof: OrderProof | null = null;
  private knownIndices: readonly Index[] = [];
  private nameSource: RValue | undefined;
  private knownNames: readonly string[] = [];

  private constructor(readonly list: ListVector) {}

  static of(list: ListVector): Table {
    list.table ??= new Table(list);
    return list.table as Table;
  }

  /** For a list that nobody else has seen. */
  static ofNew(list: ListVector): Table {
    const table = Table.of(list);
    table.bornIn = journalEpoch;
    return table;
  }

  get columns(): readonly Vector[] {
    return this.list.items as readonly Vector[];
  }

  get names(): readonly string[] {
    const source = this.list.attribute("names");
    if (source !== this.nameSource) {
      this.nameSource = source;
      this.knownNames = this.list.nameList() ?? [];
    }
    return this.knownNames;
  }

  get rowCount(): number {
    return this.columns.length > 0 ? rowsIn(this.columns[0]) : rowCountOf(this.list);
  }

  /** Refuses a list that was only given the class, as by `structure()`, and is no table. */
  checked(): this {
    if (this.isChecked) return this;
    const odd = this.list.items.findIndex((item) => !(item instanceof Vector) || item.length !== this.rowCount);
    if (odd >= 0)
      throw new RError(
        `this data.table is malformed: column ${odd + 1} is no vector of ${this.rowCount} values. as.data.table(as.list(x)) rebuilds it`,
      );
    this.isChecked = true;
    return this;
  }

  /** The first column of this name. */
  column(name: string): Vector | undefined {
    return this.columns[this.names.indexOf(name)];
  }

  /** The columns that the rows are sorted by. The `sorted` attribute is believed only as far as it is true. */
  get key(): readonly string[] {
    const claimed = this.claimedKey();
    const columns = claimed.map((name) => this.column(name));
    if (claimed.length === 0 || this.keyProof?.covers(columns)) return claimed;
    const isOrderable = (column: Vector | undefined): column is Vector => column !== undefined && isAtomic(column);
    if (columns.every(isOrderable) && isSorted(columns)) this.keyProof = new OrderProof(columns);
    else this.list.setAttribute("sorted", null);
    return this.claimedKey();
  }

  get indices(): readonly Index[] {
    this.knownIndices = this.knownIndices.filter(({ names, proof }) =>
      proof.covers(names.map((name) => this.column(name))),
    );
    return this.knownIndices;
  }

  /** Another table with the same content, key and indices. It costs nothing until one of the two is written to. */
  copy(): Table {
    const copy = Table.ofNew(this.list.withAttributes(this.list.attributes));
    copy.keyProof = this.keyProof;
    copy.knownIndices = this.knownIndices;
    return copy;
  }

  /** Gives a new table a key that may hold, which `key` checks when it is first asked for. */
  claimKey(names: readonly string[]): this {
    this.list.setAttribute("sorted", names.length > 0 ? CharacterVector.from(names) : null);
    return this;
  }

  /** Gives a new table the key that its maker knows it to be sorted by. */
  withKnownKey(names: readonly string[]): this {
    this.claimKey(names);
    this.keyProof = new OrderProof(names.map((name) => this.column(name) as Vector));
    return this;
  }

  /** Marks rows that are in this order already. */
  setKey(names: readonly string[]): void {
    this.beginWrite([]);
    this.withKnownKey(names);
  }

  /** A rollback takes an automatic index away, but it is no change for the user to hear of or to undo. */
  addIndex(names: readonly string[], order: Int32Array | null, isAutomatic = false): Index {
    const index = this.proved({ names, order, isAutomatic });
    const before = this.indices;
    if (isAutomatic) journal({ undo: () => this.restoreIndices(before) });
    else this.beginWrite([]);
    this.knownIndices = [...before.filter((each) => each.names.join("\0") !== names.join("\0")), index];
    return index;
  }

  dropIndices(): void {
    this.beginWrite([]);
    this.knownIndices = [];
  }

  setAttribute(name: string, value: RValue | null): void {
    this.beginWrite([]);
    this.list.setAttribute(name, value);
  }

  /** The key and the indices follow their columns. */
  rename(names: readonly string[]): void {
    const old = this.names;
    const renamed = (name: string): string => names[old.indexOf(name)];
    const [key, indices] = [this.key, this.indices];
    this.beginWrite([]);
    this.list.setAttribute("names", CharacterVector.from(names));
    this.claimKey(key.map(renamed));
    this.knownIndices = indices.map((index) => ({ ...index, names: index.names.map(renamed) }));
  }

  /** Replaces the first column of this name, or adds one at the end. */
  setColumn(name: string, column: Vector): void {
    const position = this.names.indexOf(name);
    if (position >= 0) this.replaceColumn(position, column);
    else this.appendColumn(name, column);
  }

  appendColumn(name: string, column: Vector): void {
    this.beginWrite([])?.beforeAppend();
    this.list.set(this.columns.length, column);
    const names = [...this.names, name];
    // A wide table's names are codes, which are cheap to copy and dear to make again.
    this.nameSource = concatenate([this.list.names() ?? CharacterVector.from([]), CharacterVector.of(name)]);
    this.knownNames = names;
    this.list.setAttribute("names", this.nameSource);
    if (this.columns.length === 1) this.list.setAttribute("row.names", automaticRowNames(rowsIn(column)));
  }

  replaceColumn(position: number, column: Vector): void {
    this.beginWrite([this.names[position]])?.beforeReplace(position);
    this.list.set(position, column);
  }

  /** Keeps the columns at these positions, in this order, and removes the others. */
  arrangeColumns(positions: readonly number[]): void {
    const { columns, names } = this;
    const kept = new Set(positions);
    this.beginWrite(names.filter((_, position) => !kept.has(position)))?.beforeArrange(positions);
    this.list.setAll(positions.map((position) => columns[position]));
    this.list.setAttribute("names", CharacterVector.from(positions.map((position) => names[position])));
    if (positions.length === 0) this.list.setAttribute("row.names", automaticRowNames(0));
  }

  /** Writes `values`, which have the column's type and are recycled, to these rows. It costs no more than the rows. */
  setCells(position: number, rows: Int32Array, values: Vector, attributes = this.columns[position].attributes): void {
    const keepCells = this.beginWrite([this.names[position]])?.beforeSetCells(position, rows);
    const column = this.ownColumn(position, values);
    // Only now: had there been no memory for a copy, there would be none to put the cells back either.
    keepCells?.();
    scatter(column, rows, values);
    column.attributes = attributes;
  }

  /** Moves row `order[i]` to row `i`, a column at a time. */
  reorderRows(order: Int32Array): void {
    const places = partsFor(order.length) > 1 ? placesOf(order, order.length) : null;
    const noteMove = this.beginWrite(this.names)?.beforeReorder(order);
    let position = 0;
    try {
      for (; position < this.columns.length; position++)
        this.list.set(position, permuted(this.columns[position], order, places));
    } catch (error) {
      // R code may catch a lack of memory and go on, so the rows must be whole even without a rollback.
      const moveBack = movingBack(order);
      while (position-- > 0) this.list.set(position, moveBack(this.columns[position]));
      throw error;
    }
    noteMove?.();
    if (places) giveBack(places);
  }

  /** Takes a revision back. `columns` are those that its histories start from. */
  restore({ attributes, histories, indices }: Revision, columns: readonly Vector[]): void {
    this.list.setAll(columns);
    const orders = new Set(histories.flatMap(({ order }) => order ?? []));
    const movesBack = new Map([...orders].map((order) => [order, movingBack(order)]));
    histories.forEach((history, position) => {
      const moveBack = history.order && movesBack.get(history.order);
      if (moveBack) this.list.set(position, moveBack(this.columns[position]));
      // One thread needs no memory for this, and cannot die unnoticed.
      withThreadLimit(1, () => {
        for (const { rows, values } of history.patches.toReversed())
          scatter(this.ownColumn(position, values), rows, values);
      });
      if (moveBack || history.patches.length > 0) this.columns[position].attributes = history.attributes;
    });
    this.list.attributes = attributes;
    this.restoreIndices(indices);
    this.version++;
  }

  private restoreIndices(indices: readonly Index[]): void {
    this.knownIndices = indices.map((index) => this.proved(index));
  }

  /** Every write starts here. In a transaction it gives the revision, which must hear of what is overwritten. */
  private beginWrite(touched: readonly string[]): Revision | undefined {
    const isJournaled = isJournaling() && this.bornIn !== journalEpoch;
    if (isJournaled) refuseInRehearsal();
    const revision = isJournaled ? entryFor(this, () => new Revision(this)) : undefined;
    this.outdate(touched);
    this.version++;
    return revision;
  }

  /** A key or index stays true up to its first column that is written to. */
  private outdate(touched: readonly string[]): void {
    const key = this.claimedKey();
    const rest = untouchedPrefix(key, touched);
    if (rest !== key) this.claimKey(rest);
    if (this.knownIndices.length === 0) return;
    const { indices } = this;
    const kept = new Map<string, Index>();
    for (const index of indices) {
      const names = untouchedPrefix(index.names, touched);
      const id = names.join("\0");
      // As in data.table, a shortened index is kept only for rows that are in its order anyway.
      const isKept = (): boolean =>
        !indices.some((each) => each.names.join("\0") === id) &&
        isSorted(index.names.map((name) => this.column(name) as Vector));
      if (names === index.names) kept.set(id, index);
      else if (names.length > 0 && isKept()) kept.set(id, this.proved({ ...index, names, order: null }));
    }
    this.knownIndices = [...kept.values()];
  }

  /** The column, or in its place a copy if others hold it or it is the source of the write. */
  private ownColumn(position: number, source: Vector): Vector {
    const current = this.columns[position];
    const column = source === current ? current.copy() : current.writable();
    if (column !== current) this.list.set(position, column);
    return column;
  }

  private proved(index: Omit<Index, "proof">): Index {
    return { ...index, proof: new OrderProof(index.names.map((name) => this.column(name) as Vector)) };
  }

  private claimedKey(): readonly string[] {
    const claim = this.list.attribute("sorted");
    return claim instanceof CharacterVector ? claim.toStrings() : [];
  }
}

function untouchedPrefix(names: readonly string[], touched: readonly string[]): readonly string[] {
  const firstTouched = names.findIndex((name) => touched.includes(name));
  return firstTouched < 0 ? names : names.slice(0, firstTouched);
}
