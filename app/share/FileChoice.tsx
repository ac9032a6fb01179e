import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { formatSize } from "../ui/format-size.ts";

interface Props {
  readonly files: readonly File[];
  /** Those that the code reads. */
  readonly needed: readonly File[];
  readonly chosen: readonly File[];
  readonly onChoose: (chosen: readonly File[]) => void;
}

const MAX_NAMED = 3;
const LIST = new Intl.ListFormat("en");

function namesOf(files: readonly File[]): string {
  const names = files.map(({ name }) => name);
  const others = names.length - MAX_NAMED;
  return LIST.format(others > 1 ? [...names.slice(0, MAX_NAMED), `${others} other files`] : names);
}

export function FileChoice({ files, needed, chosen, onChoose }: Props): ReactNode {
  const lacking = needed.filter((file) => !chosen.includes(file));
  const toggle = (toggled: File): void =>
    onChoose(files.filter((file) => chosen.includes(file) !== (file === toggled)));
  const includeNeeded = (): void => onChoose(files.filter((file) => chosen.includes(file) || needed.includes(file)));
  const pronoun = lacking.length === 1 ? "it" : "them";
  return (
    <>
      <fieldset className="share-files">
        <legend>Data files to include</legend>
        <div>
          {files.map((file) => (
            <label className="check" key={file.name}>
              <input type="checkbox" checked={chosen.includes(file)} onChange={() => toggle(file)} />
              <span>{file.name}</span> <small>{formatSize(file.size)}</small>
            </label>
          ))}
        </div>
      </fieldset>
      {lacking.length > 0 && (
        <div className="callout warning">
          <TriangleAlert />
          <p>
            The notebook reads {namesOf(lacking)}, and will not run without {pronoun}.
          </p>
          <button type="button" className="button" onClick={includeNeeded}>
            Include {pronoun}
          </button>
        </div>
      )}
    </>
  );
}
