import { ShieldQuestion } from "lucide-react";
import type { ReactNode } from "react";
import type { ConsentRequest } from "../../engine/workspace/protocol.ts";
import { runCells } from "../notebook/runner.ts";
import { allCells } from "../notebook/store.ts";
import { allowOrigin } from "./consent.ts";
import "./consent.css";

const MAX_SHOWN = 500;

/** Runs the cell that asked, and those below it that its failure has kept from running. */
function allowAndRun(request: ConsentRequest): void {
  allowOrigin(request.origin);
  const cells = allCells();
  const position = cells.findIndex(({ result }) => result?.error?.consent === request);
  const waiting = cells.slice(position + 1).filter(({ result }) => result === null || result.isDetached);
  runCells([cells[position], ...waiting].map(({ id }) => id));
}

export function ConsentQuestion({ request }: { request: ConsentRequest }): ReactNode {
  const { origin, address, redirectedFrom } = request;
  const { host } = new URL(origin);
  return (
    <div className="callout warning consent" role="alert">
      <ShieldQuestion />
      <div>
        <p>
          <strong>Consent needed:</strong> this notebook came from elsewhere, and{" "}
          {redirectedFrom ? `${new URL(redirectedFrom).host} has sent its request on to` : "its code wants to read"}
        </p>
        <code>{address.length > MAX_SHOWN ? `${address.slice(0, MAX_SHOWN)}…` : address}</code>
        <p>Once you allow it, the notebook can read from that site, and send it any data that you open here.</p>
        <button type="button" className="button" onClick={() => allowAndRun(request)}>
          Allow {host} and run again
        </button>
      </div>
    </div>
  );
}
