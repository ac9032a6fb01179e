import { Parser } from "saxen";
import type { ZipMember } from "../zip.ts";

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface XmlHandler {
  /** Tags come without their prefix. Attributes are parsed only when asked for, and still need `unescaped`. */
  open?(tag: string, attributes: () => Attributes): void;
  /** `text` is what stands between the last opening tag and here. */
  close?(tag: string, text: string): void;
}

const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

/** The library's own decoder cuts characters past U+FFFF short. */
export function unescaped(text: string): string {
  return text.replace(/&(?:#(x?)([\da-f]+)|(\w+));/gi, (whole, hex, digits, name) =>
    name ? (ENTITIES.get(name) ?? whole) : String.fromCodePoint(Number.parseInt(digits, hex ? 16 : 10)),
  );
}

/** Parses a part of a workbook while it is unpacked, so that its text is never held whole. */
export function scanXml(member: ZipMember, handler: XmlHandler): void {
  const parser = new Parser();
  const local = (tag: string): string => tag.slice(tag.indexOf(":") + 1);
  let text = "";
  parser.on("openTag", (tag, attributes) => {
    text = "";
    handler.open?.(local(tag), attributes);
  });
  parser.on("text", (piece) => {
    text += piece.includes("&") ? unescaped(piece) : piece;
  });
  parser.on("cdata", (piece) => {
    text += piece;
  });
  parser.on("closeTag", (tag) => handler.close?.(local(tag), text));
  const decoder = new TextDecoder();
  member.unpack((bytes) => parser.write(decoder.decode(bytes, { stream: true })));
  parser.end();
}
