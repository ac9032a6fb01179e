import { openDelimitedText } from "../../../io/file-kind.ts";
import { type ByteSource, textSource } from "../../../io/files.ts";
import { session } from "../../../language/session.ts";
import type { CharacterVector } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import { isUrl, withInputFile } from "../../base/files/open-input.ts";

interface Input {
  readonly input: string | null;
  readonly file: string | null;
  readonly text: CharacterVector | null;
  readonly encoding: string;
}

/** Runs `use` on the UTF-8 text that fread's first arguments stand for. `label` names it for the user. */
export function withInput<T>({ input, file, text, encoding }: Input, use: (source: ByteSource, label: string) => T): T {
  if ([input || null, file, text].filter((given) => given !== null).length !== 1) {
    throw new RError("fread() needs exactly one of `input`, `file` and `text`");
  }
  const { files } = session();
  const literal = text ? text.toStrings().join("\n") + (text.length > 1 ? "\n" : "") : (input ?? "");
  if (text || /[\r\n]/.test(literal)) return use(textSource(literal.replace(/^\uFEFF/, "")), "the text");
  const path = (file ?? literal).replace(/^file:\/\//, "");
  if (input?.includes(" ") && !isUrl(path) && !files.info(path)) {
    throw new RError(`there is no file ${JSON.stringify(path)}, and Bracket runs no shell commands`);
  }
  return withInputFile(path, (source) =>
    use(openDelimitedText(source, path, encoding === "unknown" ? null : encoding).text, path),
  );
}
