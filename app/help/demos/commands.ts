import { GraduationCap } from "lucide-react";
import type { Command } from "../../commands/command.ts";

export const OPEN_DEMO: Command = {
  title: "Open a demo…",
  icon: GraduationCap,
  synonyms: "demos gallery tutorial lessons examples learn",
  run: async () => (await import("./GalleryDialog.tsx")).showGallery(),
};
