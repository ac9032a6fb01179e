import { type ByteSource, fileError } from "../../../io/files.ts";
import { session } from "../../../language/session.ts";
import { unsupported } from "../../../vector/errors.ts";

export function isUrl(path: string): boolean {
  return /^(https?|ftps?):\/\//i.test(path);
}

/** Opens a file, or downloads a URL. */
export function openInput(path: string): ByteSource {
  const { host, files } = session();
  if (!isUrl(path)) return files.open(path.replace(/^file:\/\//, ""));
  if (/^ftp/i.test(path) || !host.download) throw unsupported(`reading from ${path.split(":")[0]} addresses`);
  if (!URL.canParse(path)) throw fileError("download", path, "it is no valid address");
  return host.download(path);
}

/** Runs `use` on a file or a download, and closes it whatever happens. */
export function withInputFile<T>(path: string, use: (source: ByteSource) => T): T {
  const source = openInput(path);
  try {
    return use(source);
  } finally {
    source.close?.();
  }
}
