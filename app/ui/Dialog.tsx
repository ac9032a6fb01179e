import { Dialog as Base } from "@base-ui/react/dialog";
import { X } from "lucide-react";
import type { ReactNode, RefObject } from "react";
import "./popups.css";

interface Props {
  readonly title: string;
  readonly description?: ReactNode;
  /** The buttons at the foot, the main one last. */
  readonly actions?: ReactNode;
  /** Takes the focus instead of the first control. */
  readonly initialFocus?: RefObject<HTMLElement | null>;
  readonly className?: string;
  readonly children?: ReactNode;
  readonly onClose: () => void;
}

/** A modal dialog, open for as long as it is rendered. The focus returns to where it was. */
export function Dialog(props: Props): ReactNode {
  const { title, description, actions, initialFocus, className = "", children, onClose } = props;
  return (
    <Base.Root open onOpenChange={onClose}>
      <Base.Portal>
        <Base.Backdrop className="backdrop" />
        <Base.Popup className={`dialog ${className}`} initialFocus={initialFocus}>
          <Base.Title>{title}</Base.Title>
          {description && <Base.Description className="dialog-description">{description}</Base.Description>}
          {children && <div className="dialog-body">{children}</div>}
          {actions && <div className="dialog-actions">{actions}</div>}
          <Base.Close className="icon-button dialog-close" aria-label="Close">
            <X />
          </Base.Close>
        </Base.Popup>
      </Base.Portal>
    </Base.Root>
  );
}
