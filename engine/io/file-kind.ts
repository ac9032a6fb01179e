import { markOf } from "../vector/bytes.ts";
import { RError } from "../vector/errors.ts";
import { unpacked } from "./archive.ts";
import { type DecodedSource, decodeSource, withoutNuls } from "./encoding.ts";
import { type ByteSource, readBytes } from "./files.ts";
import { isZip, zipMembers } from "./zip.ts";

const SAMPLE_BYTES = 4096;
const MAX_CONTROL_SHARE = 0.02;

const PARQUET = /^PAR1\p{Cc}/u;
const ARROW_FILE = /^(ARROW1\0|FEA1\0)/;
const ARROW_STREAM = /^\xff{4}.{2}\0\0/s;
const SAVED_VALUE = /^X\n\0{3}[\cB\cC]/;
const JSON_RECORDS = /^(\xef\xbb\xbf)?\s*(\[\s*)?(\{\s*"[^"\n]*"\s*:|\[\s*\[)/;
const JSON_NAME = /\.((nd|geo)?json|jsonl)(\.(gz|zip))?$/i;

/** How files of other kinds begin, with each byte as one character. */
const SIGNATURES: readonly (readonly [start: RegExp, kind: string])[] = [
  [/^\x89PNG/, "a PNG picture"],
  [/^\xff\xd8\xff/, "a JPEG picture"],
  [/^GIF8[79]a/, "a GIF picture"],
  [/^RIFF.{4}WEBP/s, "a WebP picture"],
  [/^(II\*\0|MM\0\*)/, "a TIFF picture"],
  [/^BM.{4}\0{4}/s, "a BMP picture"],
  [/^(\0.{3}ftyp|RIFF.{4}(WAVE|AVI ))/s, "a picture, film or sound"],
  [/^%PDF-/, "a PDF document"],
  [/^\xd0\xcf.\xe0\xa1\xb1/s, "an old Office document, such as an .xls workbook"],
  [/^PK[\cC\cE][\cD\cF]/, "a zip archive"],
  [/^\p{Cc}\x8b/u, "a gzip archive"],
  [/^BZh\d1AY/, "a bzip2 archive"],
  [/^\xfd7zXZ/, "an xz archive"],
  [/^\x28\xb5\x2f\xfd/, "a Zstandard archive"],
  [/^7z\xbc\xaf/, "a 7-Zip archive"],
  [/^Rar!\cZ/, "a RAR archive"],
  [PARQUET, "a Parquet file, for read_parquet()"],
  [ARROW_FILE, "an Arrow file, for read_feather()"],
  [ARROW_STREAM, "an Arrow stream, for read_ipc_stream()"],
  [SAVED_VALUE, "a saved R value, for readRDS()"],
  [/^RDX\d\n/, "a saved R workspace, for load()"],
  [/^SQLite format 3\0/, "an SQLite database"],
  [/^(\xef\xbb\xbf)?\s*<(!doctype html|html[\s>])/i, "a web page"],
  [JSON_RECORDS, "JSON, for read_json_table()"],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|svg)\s/, "an XML document"],
];

function headOf(source: ByteSource): string {
  return markOf(readBytes(source, 0, SAMPLE_BYTES));
}

export function isWorkbook(file: ByteSource, name: string): boolean {
  return isZip(file) && zipMembers(file, name).some((member) => member.name === "xl/workbook.xml");
}

/** Which reader an unpacked file is for. The one for delimited text also says what any other file is. */
export function formatOf(
  content: ByteSource,
  name: string,
): "parquet" | "feather" | "ipc_stream" | "rds" | "json" | "delimited" {
  const head = headOf(content);
  if (PARQUET.test(head)) return "parquet";
  if (ARROW_FILE.test(head)) return "feather";
  if (ARROW_STREAM.test(head)) return "ipc_stream";
  if (SAVED_VALUE.test(head)) return "rds";
  // Without its mark and its NULs, the start of JSON in UTF-16 looks the same.
  const text = head.replace(/^(\xff\xfe|\xfe\xff|\xef\xbb\xbf)|\0/g, "").replace(/^\s*(\/\/.*\s+)+/, "");
  // JSON that was copied with its Markdown fence is no CSV, and the JSON reader says what is wrong with it.
  return JSON_RECORDS.test(text) || (JSON_NAME.test(name) && /^\s*([[{]|```)/.test(text)) ? "json" : "delimited";
}

/** Unpacks and decodes a file that should hold delimited text, or says quickly what it is instead. */
export function openDelimitedText(file: ByteSource, name: string, encoding: string | null): DecodedSource {
  const source = unpacked(file, name);
  const head = headOf(source);
  const kind = SIGNATURES.find(([start]) => start.test(head))?.[1];
  if (kind) throw notATable(name, kind);
  const decoded = decodeSource(source, encoding);
  const sample = readBytes(decoded.text, 0, SAMPLE_BYTES);
  let length = sample.length;
  // Some programs pad a file with NULs. A run of them elsewhere counts once, unless it is most of the sample.
  while (length > 0 && sample[length - 1] === 0) length--;
  const controls = sample
    .subarray(0, length)
    .filter((byte, at) => isControl(byte) && (byte !== 0 || sample[at - 1] !== 0)).length;
  const isMostlyNul = 2 * sample.subarray(0, length).filter((byte) => byte === 0).length > length;
  if (controls > 1 + length * MAX_CONTROL_SHARE || isMostlyNul || (length === 0 && sample.length > 0))
    throw notATable(name, "binary data");
  return sample.subarray(0, length).includes(0) ? { ...decoded, text: withoutNuls(decoded.text) } : decoded;
}

function isControl(byte: number): boolean {
  return byte < 0x09 || (byte > 0x0d && byte < 0x1a);
}

function notATable(name: string, kind: string): RError {
  return new RError(`${JSON.stringify(name)} is ${kind}, not a table in delimited text`);
}
