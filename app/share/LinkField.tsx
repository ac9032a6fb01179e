import type { ReactNode, RefObject } from "react";
import { MAX_LINK_LENGTH } from "./format/link.ts";
import type { LinkState } from "./use-link.ts";

/** Past this, some mail and chat programs cut a link short. */
const SAFE_LINK_LENGTH = 4000;
const LOCAL_HOST = /^(localhost|127\.0\.0\.1|\[::1\])$/;

const count = (length: number): string => length.toLocaleString("en");

function describe(link: LinkState): string {
  switch (link.kind) {
    case "packing":
      return "Packing…";
    case "too long":
      return `Too much for a link, which holds up to ${count(MAX_LINK_LENGTH)} characters. Send it as one bundle file, which opens by a drop on Bracket.`;
    case "failed":
      return `No link can be made: ${link.cause}.`;
    case "ready": {
      const { length } = link.address;
      const caution = length > SAFE_LINK_LENGTH ? " Some mail and chat programs cut a link this long." : "";
      return `${count(length)} characters, of at most ${count(MAX_LINK_LENGTH)}.${caution}`;
    }
  }
}

export function LinkField({ link, input }: { link: LinkState; input: RefObject<HTMLInputElement | null> }): ReactNode {
  const hasLink = link.kind === "ready" || link.kind === "packing";
  return (
    <div className="share-link">
      {hasLink && (
        <label className="field">
          Link
          <input
            ref={input}
            className="input"
            readOnly
            value={link.kind === "ready" ? link.address : ""}
            onFocus={({ target }) => target.select()}
          />
        </label>
      )}
      <p className={hasLink ? "hint" : "callout offer"} role="status">
        {describe(link)}
      </p>
      {hasLink && LOCAL_HOST.test(location.hostname) && (
        <p className="hint">
          It opens only where Bracket runs at {location.host}. To share with another computer, send a bundle.
        </p>
      )}
    </div>
  );
}
