import { useEffect, useState } from "react";
import { messageOf } from "../ui/toast.ts";
import { writeLink } from "./format/link.ts";
import type { Parcel } from "./format/parcel.ts";

export type LinkState =
  | { readonly kind: "packing" }
  | { readonly kind: "ready"; readonly address: string }
  | { readonly kind: "too long" }
  | { readonly kind: "failed"; readonly cause: string };

/** Never gives the link of an earlier parcel, which might hold a file that the user has since taken out. */
export function useLink(parcel: Parcel): LinkState {
  const [made, setMade] = useState<{ readonly parcel: Parcel; readonly state: LinkState } | null>(null);
  useEffect(() => {
    const controller = new AbortController();
    void linkState(parcel, controller.signal).then((state) => controller.signal.aborted || setMade({ parcel, state }));
    return () => controller.abort();
  }, [parcel]);
  return made?.parcel === parcel ? made.state : { kind: "packing" };
}

async function linkState(parcel: Parcel, signal: AbortSignal): Promise<LinkState> {
  try {
    const address = await writeLink(location.origin + location.pathname, parcel, signal);
    return address === null ? { kind: "too long" } : { kind: "ready", address };
  } catch (error) {
    return { kind: "failed", cause: messageOf(error) };
  }
}
