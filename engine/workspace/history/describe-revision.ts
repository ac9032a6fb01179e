import { typeAbbreviation } from "../../print/columns.ts";
import type { ColumnHistory, Revision } from "../../table/revision.ts";
import { CharacterVector } from "../../vector/character.ts";
import { RError } from "../../vector/errors.ts";
import { explainExhaustion } from "../../vector/exhaustion.ts";
import type { Attributes } from "../../vector/value.ts";
import type { Vector } from "../../vector/vector.ts";
import { countChanges } from "./count-changes.ts";

const MAX_LISTED = 4;
const STRUCTURAL_ATTRIBUTES = ["names", "row.names", "sorted"];

/** What a cell did to a table, in phrases such as "added speed". There are none if it all came to nothing. */
export function describeRevision(revision: Revision): string[] {
  const { target: table, histories, current } = revision;
  const kept = current.flatMap((history, position) => (history ? [{ history, position }] : []));
  const present = new Set(current);
  const staying = histories.filter((history) => present.has(history));
  const written = kept.filter(({ history }) => history.whole || history.patches.length > 0);
  const renamed = kept.filter(({ history, position }) => history.name !== table.names[position]);
  const added = table.names.filter((_, position) => !current[position]);
  const removed = histories.filter((history) => !present.has(history)).map(({ name }) => name);
  const renamings = renamed.map(({ history, position }) => `${history.name} to ${table.names[position]}`);
  const writes = written
    .slice(0, MAX_LISTED)
    .flatMap(({ history, position }) =>
      describeWrites(revision, history, table.columns[position], table.names[position]),
    );
  return [
    ...phrase("added", added),
    ...phrase("removed", removed),
    ...phrase("renamed", renamings),
    ...writes,
    ...(written.length > MAX_LISTED ? [`wrote to ${written.length - MAX_LISTED} more columns`] : []),
    ...(kept.some(({ history }, k) => history !== staying[k]) ? ["columns reordered"] : []),
    ...(revision.hasMovedRows ? ["rows reordered"] : []),
    ...describeKey(keyIn(revision.attributes), table.key, renamed.length > 0),
    ...(renamed.length > 0 ? [] : describeIndices(revision)),
    ...phrase("set the attribute", changedAttributes(revision.attributes, table.list.attributes)),
  ];
}

function phrase(verb: string, names: readonly string[]): string[] {
  if (names.length === 0) return [];
  const listed = names.length > MAX_LISTED ? [...names.slice(0, 3), `${names.length - 3} more`] : names;
  return [`${verb} ${new Intl.ListFormat("en-GB").format(listed)}`];
}

function describeWrites(revision: Revision, history: ColumnHistory, column: Vector, name: string): string[] {
  const { whole } = history;
  const type = typeAbbreviation(column);
  if (whole && (whole.type !== column.type || typeAbbreviation(whole) !== type))
    return [`converted ${name} to ${type}`];
  // Under other levels the same code is another value.
  const isRecoded = whole && changedAttributes(whole.attributes, column.attributes).length > 0;
  if (revision.hasMovedRows || isRecoded || (whole && whole.length !== column.length)) return [`changed ${name}`];
  try {
    const count = countChanges(history, column);
    return count > 0 ? [`changed ${count.toLocaleString("en")} ${count === 1 ? "value" : "values"} of ${name}`] : [];
  } catch (error) {
    // The cell has succeeded, even if no memory is left to count with.
    if (explainExhaustion(error) instanceof RError) return [`changed ${name}`];
    throw error;
  }
}

function keyIn(attributes: Attributes | null): readonly string[] {
  const claim = attributes?.get("sorted");
  return claim instanceof CharacterVector ? claim.toStrings() : [];
}

function describeKey(old: readonly string[], key: readonly string[], hasRenamed: boolean): string[] {
  if (old.length === key.length && (hasRenamed || old.every((name, k) => name === key[k]))) return [];
  return key.length === 0 ? ["key dropped"] : phrase("key set to", key);
}

function describeIndices({ indices, target }: Revision): string[] {
  const [old, now] = [indices, target.indices].map((all) =>
    all.filter(({ isAutomatic }) => !isAutomatic).map(({ names }) => names.join(" + ")),
  );
  const added = now.filter((index) => !old.includes(index));
  const dropped = old.filter((index) => !now.includes(index));
  return [...phrase("index set on", added), ...phrase("index dropped on", dropped)];
}

function changedAttributes(old: Attributes | null, now: Attributes | null): string[] {
  const names = new Set([...(old?.keys() ?? []), ...(now?.keys() ?? [])]);
  return [...names].filter((name) => !STRUCTURAL_ATTRIBUTES.includes(name) && old?.get(name) !== now?.get(name));
}
