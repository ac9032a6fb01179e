import type { ByteSource } from "../../io/files.ts";
import { Environment } from "../../language/environment.ts";
import { evaluate } from "../../language/evaluate.ts";
import { parse } from "../../language/parser/parse.ts";
import { isCallTo, symbol } from "../../language/syntax.ts";
import { drawingOn } from "../../library/graphics/device/device.ts";
import { namesIn } from "../../query/inspect-code.ts";
import { rehearse } from "../../table/journal.ts";
import { Table } from "../../table/table.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asDouble } from "../../vector/coerce.ts";
import { RError } from "../../vector/errors.ts";
import { FALSE } from "../../vector/logical.ts";
import { cellErrorOf } from "../cell-error.ts";
import type { Chart, ExploreCalls, Expression, TableHandle, Tried } from "../protocol.ts";
import type { Workspace } from "../workspace.ts";
import { exportTable } from "./export-table.ts";
import { parseValue } from "./parse-value.ts";
import { surveyItems } from "./survey-items.ts";
import { traceTable } from "./trace-table.ts";

export function exploreCalls({ session, tables }: Workspace, blobOf: (source: ByteSource) => Blob): ExploreCalls {
  const tableOf = (handle: TableHandle): Table => Table.of(tables.get(handle).frame);

  const tried = <T>(action: () => T): Tried<T> => {
    const traceless = (): T => {
      session.setOption("datatable.auto.index", FALSE);
      return action();
    };
    try {
      return { value: rehearse(() => session.enter(traceless)) };
    } catch (thrown) {
      if (!(thrown instanceof RError)) throw thrown;
      return { error: cellErrorOf(thrown, "") };
    }
  };

  return {
    traceTable: (handle, path) => tried(() => traceTable(tables.get(handle), path)),
    askAbout: (handle, code) =>
      tried(() => {
        const scope = Environment.childOf(session.global);
        scope.set(symbol(".view"), tableOf(handle).list);
        try {
          const answer = evaluate(parse(code)[0].expression, scope);
          return (answer instanceof CharacterVector ? answer : asDouble(answer)).toArray();
        } finally {
          scope.releaseValues();
        }
      }),
    parseValue: (handle, column, text, isToStore) =>
      tried(() => parseValue(tableOf(handle).columns[column], text, isToStore)),
    parseExpression: (text) => tried(() => parseExpression(text)),
    surveyItems: (handle, column) => tried(() => surveyItems(tableOf(handle).columns[column])),
    drawChart: (code) => tried(() => chartOf(() => evaluate(parse(code)[0].expression, session.global))),
    exportTable: (handle, columns, format) => tried(() => blobOf(exportTable(tableOf(handle), columns, format))),
  };
}

function chartOf(draw: () => void): Chart {
  const shown: Chart[] = [];
  drawingOn({ showChart: (chart) => shown.push(chart), note: () => {} }, draw);
  const complete = shown.at(-1);
  if (!complete) throw new RError("there is nothing to draw");
  return complete;
}

function parseExpression(text: string): Expression {
  const statements = parse(text);
  if (statements.length !== 1) throw new RError("write one formula, such as `price * quantity`");
  const [{ expression, range }] = statements;
  if (isCallTo(expression, "=", "<-", "<<-", ":="))
    throw new RError("write only what stands to the right of the name. To compare, use `==`");
  return { code: text.slice(range.start, range.end), names: [...namesIn(expression)] };
}
