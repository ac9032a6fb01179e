import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface Props {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly className?: string;
  readonly onClick: () => void;
}

export function IconButton({ icon: Icon, label, className = "", onClick }: Props): ReactNode {
  return (
    <button type="button" className={`icon-button ${className}`} aria-label={label} title={label} onClick={onClick}>
      <Icon />
    </button>
  );
}
