import { FileDown } from "lucide-react";
import type { ReactNode } from "react";
import { openFiles } from "../files/open-files.ts";
import { chooseFiles } from "./FileInput.tsx";

const EXAMPLE = { name: "tour.R", url: "examples/tour.R" };

export function Welcome(): ReactNode {
  return (
    <div className="welcome">
      <div className="welcome-drop">
        <FileDown />
        <h2>Drop a CSV anywhere</h2>
        <p>Or paste cells from a spreadsheet, then query them with R’s data.table.</p>
        <p>It all runs in this tab, and nothing is uploaded.</p>
        <div className="welcome-actions">
          <button type="button" className="button primary" onClick={chooseFiles}>
            Choose a file
          </button>
          <button type="button" className="button" onClick={() => openFiles([EXAMPLE])}>
            Take the tour
          </button>
        </div>
      </div>
      <p className="anatomy">
        <code>flights[</code>
        <Part code="delay > 60" name="i" meaning="which rows" />
        <code>, </code>
        <Part code="mean(delay)" name="j" meaning="what to compute" />
        <code>, </code>
        <Part code="by = carrier" name="by" meaning="for each group" />
        <code>]</code>
      </p>
    </div>
  );
}

function Part({ code, name, meaning }: { code: string; name: string; meaning: string }): ReactNode {
  return (
    <span className="anatomy-part">
      <code style={{ background: `var(--tint-${name})` }}>{code}</code>
      <small>{meaning}</small>
    </span>
  );
}
