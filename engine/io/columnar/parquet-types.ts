import { type DataType, Type } from "@uwdata/flechette";
import type { SchemaElement, SchemaTree } from "hyparquet";
import { isListLike } from "hyparquet/src/schema.js";
import { type ColumnType, zoneName } from "./column-type.ts";

const UNITS_PER_SECOND = { MILLIS: 1e3, MICROS: 1e6, NANOS: 1e9 };

/**
 * Gives a map, or an old-style list of structs, the shape of a list of structs. The library would make
 * a map into a JS object, whose keys are all text.
 */
export function withPlainLists(node: SchemaTree): SchemaTree {
  const children = node.children.map(withPlainLists);
  const [repeated] = children;
  const isCollection = ["LIST", "MAP", "MAP_KEY_VALUE"].includes(node.element.converted_type ?? "");
  if (!isCollection || children.length !== 1 || repeated.children.length < 2) return { ...node, children };
  const item = {
    ...repeated,
    element: { name: "", repetition_type: "REQUIRED" as const },
    path: [...repeated.path, ""],
  };
  return {
    ...node,
    element: { ...node.element, converted_type: "LIST" },
    children: [{ ...repeated, children: [item] }],
  };
}

/** `original` is the column's type in the Arrow table that the file was written from, if the file tells. */
export function typeOfNode(node: SchemaTree, original?: DataType): ColumnType {
  if (isListLike(node)) {
    const [repeated] = node.children;
    const item = repeated.children.length === 1 ? typeOfNode(repeated.children[0]) : typeOfContent(repeated);
    return { kind: "list", item };
  }
  const content = typeOfContent(node, original);
  return node.element.repetition_type === "REPEATED" ? { kind: "list", item: content } : content;
}

function typeOfContent(node: SchemaTree, original?: DataType): ColumnType {
  if (node.children.length === 0) return typeOfLeaf(node.element, original);
  return { kind: "struct", fields: node.children.map((each) => ({ name: each.element.name, type: typeOfNode(each) })) };
}

function typeOfLeaf(element: SchemaElement, original?: DataType): ColumnType {
  const meaning = element.logical_type?.type ?? element.converted_type ?? "";
  if (element.type === "INT96" || meaning.startsWith("TIMESTAMP")) {
    return { kind: "time", zone: zoneName(original?.typeId === Type.Timestamp ? original.timezone : null) };
  }
  if (meaning.startsWith("TIME")) return { kind: "clock" };
  if (meaning === "DATE") return { kind: "date" };
  if (original?.typeId === Type.Duration) return { kind: "duration" };
  if (meaning === "DECIMAL" || meaning === "FLOAT16") return { kind: "double" };
  if (["STRING", "UTF8", "ENUM", "JSON", "UUID"].includes(meaning)) {
    const isFactor = original?.typeId === Type.Dictionary;
    return isFactor ? { kind: "factor", ordered: original.ordered, levels: [] } : { kind: "text" };
  }
  if (element.type === "BOOLEAN" || meaning === "NULL") return { kind: "logical" };
  if (element.type === "INT32") return { kind: "integer" };
  if (element.type === "INT64") return { kind: "integer64" };
  return { kind: element.type === "FLOAT" || element.type === "DOUBLE" ? "double" : "bytes" };
}

/** How many of a clock time's or a duration's units make a second. The library leaves these as counts. */
export function unitsPerSecond(element: SchemaElement, original?: DataType): number | null {
  if (element.logical_type?.type === "TIME") return UNITS_PER_SECOND[element.logical_type.unit];
  if (element.converted_type === "TIME_MILLIS") return UNITS_PER_SECOND.MILLIS;
  if (element.converted_type === "TIME_MICROS") return UNITS_PER_SECOND.MICROS;
  return original?.typeId === Type.Duration ? 1000 ** original.unit : null;
}

/** The library goes by the older annotations, which a file need not have. */
export function withOlderAnnotations(element: SchemaElement): SchemaElement {
  const logical = element.logical_type;
  if (logical?.type === "DECIMAL") return { ...element, converted_type: "DECIMAL", scale: logical.scale };
  const isText = ["ENUM", "JSON"].includes(logical?.type ?? element.converted_type ?? "");
  return isText ? { ...element, converted_type: "UTF8" } : element;
}
