import { type ByteSource, fileError } from "../files.ts";
import { isZip, type ZipMember, zipMembers } from "../zip.ts";
import { type Attributes, scanXml, unescaped } from "./xml.ts";

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly part: ZipMember;
}

/** The formats for dates and times that a workbook need not spell out. */
const DATE_FORMAT_RANGES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];

/** What the sheets of an xlsx file share. */
export class Workbook {
  readonly sheets: Sheet[] = [];
  countsFrom1904 = false;
  private readonly parts: Map<string, ZipMember>;
  private readonly links: Attributes[] = [];

  constructor(source: ByteSource, name: string) {
    if (!isZip(source)) throw fileError("read", name, "it is no xlsx workbook. Save an .xls workbook as .xlsx first");
    this.parts = new Map(zipMembers(source, name).map((part) => [part.name.toLowerCase().replaceAll("\\", "/"), part]));
    const [index, links] = ["xl/workbook.xml", "xl/_rels/workbook.xml.rels"].map((path) => this.parts.get(path));
    if (!index || !links) throw fileError("read", name, "it is an archive, but no xlsx workbook");
    scanXml(links, { open: (tag, attributes) => tag === "Relationship" && this.links.push(attributes()) });
    scanXml(index, {
      open: (tag, attributes) => {
        if (tag === "workbookPr") this.countsFrom1904 ||= /^(1|true)$/.test(attributes().date1904 ?? "");
        if (tag === "sheet") this.addSheet(attributes());
      },
    });
  }

  private addSheet(attributes: Attributes): void {
    const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
    const part = this.linkedPart(({ Id }) => Id === id);
    const isHidden = (attributes.state ?? "visible") !== "visible";
    if (part) this.sheets.push({ name: unescaped(attributes.name ?? ""), isHidden, part });
  }

  private linkedPart(test: (link: Attributes) => boolean | undefined): ZipMember | undefined {
    const target = this.links.find(test)?.Target?.toLowerCase() ?? "";
    return this.parts.get(target.startsWith("/") ? target.slice(1) : `xl/${target}`);
  }

  sharedTexts(): string[] {
    const texts: string[] = [];
    const part = this.linkedPart(({ Type }) => Type?.endsWith("/sharedStrings"));
    const runs = new TextRuns();
    const close = (tag: string, text: string): unknown =>
      tag === "si" ? texts.push(runs.take()) : runs.close(tag, text);
    if (part) scanXml(part, { close });
    return texts;
  }

  /** For each cell style, whether it shows a number as a date or a time. */
  dateStyles(): boolean[] {
    const part = this.linkedPart(({ Type }) => Type?.endsWith("/styles"));
    const codes = new Map<number, string>();
    const styles: boolean[] = [];
    let inCellStyles = false;
    const open = (tag: string, attributes: () => Attributes): void => {
      if (tag === "cellXfs") inCellStyles = true;
      if (tag !== "numFmt" && !(tag === "xf" && inCellStyles)) return;
      const { numFmtId, formatCode = "" } = attributes();
      const id = Number(numFmtId);
      if (tag === "numFmt") codes.set(id, unescaped(formatCode));
      else styles.push(isDateFormat(id, codes.get(id)));
    };
    const close = (tag: string): void => {
      if (tag === "cellXfs") inCellStyles = false;
    };
    if (part) scanXml(part, { open, close });
    return styles;
  }
}

function isDateFormat(id: number, code: string | undefined): boolean {
  if (code === undefined) return DATE_FORMAT_RANGES.some(([first, last]) => id >= first && id <= last);
  return /[dmyhs]/i.test(code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|General|Standard/gi, ""));
}

/** Gathers a text from its differently styled runs. */
export class TextRuns {
  private readonly runs: string[] = [];

  close(tag: string, text: string): void {
    if (tag === "t") this.runs.push(text);
    // That run was a guide to pronunciation.
    else if (tag === "rPh") this.runs.pop();
  }

  take(): string {
    const text = this.runs.splice(0).join("");
    return text.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  }
}
