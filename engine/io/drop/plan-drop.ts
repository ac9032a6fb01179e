import { unpacked } from "../archive.ts";
import { formatOf, isWorkbook } from "../file-kind.ts";
import type { ByteSource } from "../files.ts";
import { workbookFormat } from "../on-demand.ts";
import { isZip } from "../zip.ts";
import { planDelimitedDrop } from "./delimited.ts";
import { planJsonDrop } from "./json.ts";
import type { DropPlan } from "./plan.ts";
import { stringCode, variableFor } from "./r-code.ts";
import { planWorkbookDrop } from "./workbook.ts";

/** Loads what `planDrop` needs for this file. */
export async function prepareDrop(file: ByteSource): Promise<void> {
  if (isZip(file)) await workbookFormat.load();
}

/** Looks into a dropped file and writes the cell that reads it well. Throws if the file holds no table. */
export function planDrop(path: string, file: ByteSource, variable: string = variableFor(path)): DropPlan {
  if (isWorkbook(file, path)) return planWorkbookDrop(path, file, variable);
  const content = unpacked(file, path);
  const format = formatOf(content, path);
  if (format === "delimited") return planDelimitedDrop(path, content, variable);
  if (format === "json") return planJsonDrop(path, content, variable);
  const reader = format === "rds" ? "readRDS" : `arrow::read_${format}`;
  return { variable, code: `${variable} <- as.data.table(${reader}(${stringCode(path)}))`, notes: [] };
}
