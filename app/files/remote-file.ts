import { setKey } from "../storage/file-store.ts";

/** A file that a server offers to the page. */
export interface RemoteFile {
  readonly name: string;
  readonly url: string;
  /** Changes when the file does. */
  readonly version?: string;
}

export async function fetchFile({ name, url, version }: RemoteFile): Promise<File> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status} (${response.statusText})`);
  const file = new File([await response.blob()], name);
  if (version !== undefined) setKey(file, version);
  return file;
}
