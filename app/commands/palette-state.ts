import { create } from "zustand";

export const usePalette = create(() => ({ isOpen: false }));

export function openPalette(): void {
  usePalette.setState({ isOpen: true });
}
