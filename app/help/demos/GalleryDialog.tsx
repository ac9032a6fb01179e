import type { ReactNode } from "react";
import { Dialog } from "../../ui/Dialog.tsx";
import { showDialog } from "../../ui/dialogs.tsx";
import { Gallery } from "./Gallery.tsx";

function GalleryDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Dialog
      title="Demos"
      description="Short lessons on real data, with exercises. Each opens as a notebook of its own."
      className="gallery-dialog"
      onClose={onClose}
    >
      <Gallery onChoose={onClose} />
    </Dialog>
  );
}

export function showGallery(): void {
  showDialog((close) => <GalleryDialog onClose={close} />);
}
