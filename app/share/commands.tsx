import { Share2, ShieldOff } from "lucide-react";
import { lazy } from "react";
import type { Command } from "../commands/command.ts";
import { useStorage } from "../storage/state.ts";
import { showDialog } from "../ui/dialogs.tsx";
import { toast } from "../ui/toast.ts";

const ShareDialog = lazy(() => import("./ShareDialog.tsx"));

export const SHARE: Command = {
  title: "Share…",
  icon: Share2,
  synonyms: "link url bundle send",
  run: () => showDialog((close) => <ShareDialog onClose={close} />),
};

export const FORGET_CONSENT: Command = {
  title: "Forget allowed sites",
  icon: ShieldOff,
  synonyms: "consent revoke origins permission",
  isEnabled: () => useStorage.getState().allowedOrigins.length > 0,
  run() {
    const hosts = useStorage.getState().allowedOrigins.map((origin) => new URL(origin).host);
    useStorage.setState({ allowedOrigins: [] });
    toast(`This notebook has to ask again for ${hosts.join(", ")}.`);
  },
};
