import { CircleAlert, X } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { IconButton } from "../shell/IconButton.tsx";
import { type Toast, useToasts } from "./toast.ts";

const SHOWN_MILLISECONDS = 7000;

export function Toasts(): ReactNode {
  return (
    <div className="toasts" aria-live="polite">
      {useToasts().map((toast) => (
        <ToastView key={toast.text} toast={toast} />
      ))}
    </div>
  );
}

function ToastView({ toast: { text, action, isError, dismiss } }: { toast: Toast }): ReactNode {
  const element = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (isError) return;
    const timer = setInterval(() => element.current?.matches(":hover, :focus-within") || dismiss(), SHOWN_MILLISECONDS);
    return () => clearInterval(timer);
  }, [isError, dismiss]);

  const act = (): void => {
    dismiss();
    action?.run();
  };
  return (
    <div ref={element} className="toast" role={isError ? "alert" : undefined}>
      {isError && <CircleAlert />}
      <p>{text}</p>
      {action && (
        <button type="button" className="button quiet" onClick={act}>
          {action.label}
        </button>
      )}
      <IconButton icon={X} label="Dismiss" onClick={dismiss} />
    </div>
  );
}
