import { create } from "zustand";
import { readPreference, writePreference } from "../../shell/preferences.ts";

export const useIsPreviewOn = create<boolean>(() => readPreference("preview") !== "off");

export function togglePreview(): void {
  const isOn = !useIsPreviewOn.getState();
  useIsPreviewOn.setState(isOn, true);
  writePreference("preview", isOn ? "on" : "off");
}
