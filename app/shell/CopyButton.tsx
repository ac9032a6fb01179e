import { Check, CircleAlert, Copy } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { IconButton } from "./IconButton.tsx";

const OUTCOMES = {
  copied: { icon: Check, label: "Copied" },
  refused: { icon: CircleAlert, label: "The browser refused to copy. Select the text instead" },
};
const OUTCOME_MILLISECONDS = 2000;

export function CopyButton({ label, text }: { label: string; text: string }): ReactNode {
  const [outcome, setOutcome] = useState<keyof typeof OUTCOMES | null>(null);

  useEffect(() => {
    if (outcome === null) return;
    const timer = setTimeout(setOutcome, OUTCOME_MILLISECONDS, null);
    return () => clearTimeout(timer);
  }, [outcome]);

  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("copied");
    } catch {
      setOutcome("refused");
    }
  };
  return <IconButton {...(outcome ? OUTCOMES[outcome] : { icon: Copy, label })} onClick={copy} />;
}
