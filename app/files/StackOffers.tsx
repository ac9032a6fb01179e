import { Layers } from "lucide-react";
import type { ReactNode } from "react";
import { type Cell, updateCell } from "../notebook/store.ts";
import { stackFiles } from "./open-files.ts";

const MAX_NAMES = 4;

function listed(paths: readonly string[]): string {
  const shown = paths.length > MAX_NAMES ? [...paths.slice(0, 2), `${paths.length - 2} more files`] : paths;
  return new Intl.ListFormat("en-GB").format(shown);
}

export function StackOffers({ cell: { id, stacks } }: { cell: Cell }): ReactNode {
  const accept = (paths: readonly string[]): void => {
    updateCell(id, { stacks: stacks.filter((other) => other !== paths) });
    void stackFiles(paths);
  };
  return (
    <div className="outputs">
      {stacks.map((paths) => (
        <div key={paths[0]} className="callout offer">
          <Layers />
          <p>{listed(paths)} have the same columns.</p>
          <button type="button" className="button" onClick={() => accept(paths)}>
            Stack them
          </button>
        </div>
      ))}
    </div>
  );
}
