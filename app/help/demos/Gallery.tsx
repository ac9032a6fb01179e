import type { ReactNode } from "react";
import { CodeText } from "../../editor/CodeText.tsx";
import { DEMOS } from "./catalogue.ts";
import "./gallery.css";

/** A link to each demo. */
export function Gallery({ onChoose }: { onChoose?: () => void }): ReactNode {
  return (
    <ol className="gallery" aria-label="Demos">
      {DEMOS.map(({ id, title, taste }) => (
        <li key={id}>
          <a href={`#demo=${id}`} onClick={onChoose}>
            {title}
            <span aria-hidden>
              <CodeText code={taste} />
            </span>
          </a>
        </li>
      ))}
    </ol>
  );
}

/** The gallery as the first screen has it. */
export function WelcomeGallery(): ReactNode {
  return (
    <div className="welcome-gallery">
      <h2>
        Demos <small>Short lessons on real data, with exercises</small>
      </h2>
      <Gallery />
    </div>
  );
}
