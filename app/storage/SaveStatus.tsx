import { Check, CircleAlert, Ellipsis } from "lucide-react";
import type { ReactNode } from "react";
import { type StorageState, useStorage } from "./state.ts";
import "./storage.css";

const LOOKS = {
  saved: { Icon: Check, text: "Saved", title: "Saved in this browser, with its files" },
  saving: { Icon: Ellipsis, text: "Saving", title: "Saving in this browser" },
  copying: { Icon: Ellipsis, text: "Saving files", title: "The cells are saved, and files are being copied" },
  partial: { Icon: CircleAlert, text: "Partly saved", title: "The cells are saved, but not every file" },
  failed: { Icon: CircleAlert, text: "Not saved", title: "The last changes are only in this tab" },
};

function lookOf({ saving, failure, copyingCount, unkept }: StorageState): keyof typeof LOOKS | null {
  if (failure !== null) return "failed";
  if (saving !== "saved") return saving === "empty" ? null : "saving";
  if (copyingCount > 0) return "copying";
  return unkept.length > 0 ? "partial" : "saved";
}

export function SaveStatus(): ReactNode {
  const look = useStorage(lookOf);
  if (look === null) return null;
  const { Icon, text, title } = LOOKS[look];
  return (
    <span className="save-status" data-state={look} title={title}>
      <Icon /> <span>{text}</span>
    </span>
  );
}
