import { RError } from "../../vector/errors.ts";
import { isFrame, rowsIn } from "../../vector/frame.ts";
import { isAtomic, type ListVector } from "../../vector/list.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import type { Vector } from "../../vector/vector.ts";
import type { ItemSurvey } from "../protocol.ts";

export function surveyItems(column: Vector): ItemSurvey {
  const all = (column as ListVector).items;
  const present = all.filter((item) => item !== NULL && (item.length > 0 || isAtomic(item)));
  const tableCount = present.filter(isFrame).length;
  if (tableCount > 0 && tableCount < present.length)
    throw new RError("only some of its items are tables, so they have no columns in common");
  const areBare = all.every((item) => item === NULL || item.length === 0 || (isAtomic(item) && !item.hasClass()));
  const sizeOf = (item: RValue): number => (isFrame(item) ? rowsIn(item) : item.length);
  const firstShape = present.length > 0 ? shapeOf(present[0]) : "";
  return {
    items: tableCount > 0 ? "tables" : areBare ? "values" : "objects",
    areAlike: present.length === all.length && present.every((item) => shapeOf(item) === firstShape),
    emptyCount: all.filter((item) => sizeOf(item) === 0).length,
    rowCount: all.reduce((total, item) => total + sizeOf(item), 0),
  };
}

function shapeOf(item: RValue): string {
  const typeOf = (value: RValue): string => `${value.type} ${value.classes()}`;
  return isFrame(item) ? JSON.stringify([item.nameList(), item.items.map(typeOf)]) : typeOf(item);
}
