import { createContext, type FormEvent, type ReactNode, use, useEffect, useRef, useState } from "react";
import { CodeText } from "../../editor/CodeText.tsx";
import { messageOf } from "../../ui/toast.ts";
import { withCode } from "../../ui/with-code.tsx";
import { peekTable } from "../ask.ts";
import type { Gestures } from "../gestures.ts";
import { withUsableNames } from "../query/needs.ts";
import { queryCode } from "../query/query-code.ts";
import { isChange, type Step } from "../query/steps.ts";
import { type Draft, type Input, Unfinished } from "./draft.ts";
import { Check } from "./fields.tsx";

interface Context {
  readonly gestures: Gestures;
  readonly input: Input;
  /** The position of the step that the form replaces. */
  readonly editing: number | null;
  readonly title: string;
  readonly lesson: string;
  readonly onClose: () => void;
}

export const FormContext = createContext<Context | null>(null);

interface Props {
  /** Makes a step of the fields. It fails with what is wrong, or with `Unfinished`. */
  draft(): Draft | Promise<Draft>;
  readonly children: ReactNode;
}

interface Problem {
  readonly message: string;
  readonly tone: "hint" | "problem" | "alert";
}

/** Wraps a form's fields. It shows the code that they make, and applies it. */
export function FormFrame({ draft, children }: Props): ReactNode {
  const { gestures, input, editing, title, lesson, onClose } = use(FormContext) as Context;
  const { exploration, source } = gestures;
  const form = useRef<HTMLFormElement>(null);
  const [drafted, setDrafted] = useState<{ readonly of: Props["draft"]; readonly outcome: Draft | Problem } | null>(
    null,
  );
  const [isViewOnly, setViewOnly] = useState(false);
  const [isSending, setSending] = useState(false);

  useEffect(() => {
    const first = (selector: string): HTMLElement | null | undefined => form.current?.querySelector(selector);
    (first("[data-first]") ?? first("select, input"))?.focus();
  }, []);

  useEffect(() => {
    let isCurrent = true;
    const settle = (outcome: Draft | Problem): void => {
      if (isCurrent) setDrafted({ of: draft, outcome });
    };
    Promise.resolve()
      .then(draft)
      .then(settle, (error) =>
        settle({ message: messageOf(error), tone: error instanceof Unfinished ? "hint" : "problem" }),
      );
    return () => {
      isCurrent = false;
    };
  }, [draft]);

  const cellFor = (step: Step): string | null => (editing === null && isChange(step) ? gestures.cellFor(step) : null);
  const stepsUpTo = (step: Step): Step[] =>
    editing === null
      ? gestures.stepsWith(step)
      : [...exploration.state.steps.slice(0, editing), ...withUsableNames(step, input.columns)];

  const apply = async ({ step }: Draft): Promise<void> => {
    // A formula is the user's own code. Its mistakes belong here, not in a cell or a step.
    if (step.kind === "compute") (await peekTable(queryCode(source, stepsUpTo(step)))).release();
    if (!form.current) return;
    if (editing !== null) exploration.replaceStep(editing, withUsableNames(step, input.columns));
    else if (isChange(step) && !isViewOnly) gestures.change(step);
    else gestures.add(step);
    onClose();
  };
  const onSubmit = (event: FormEvent): void => {
    event.preventDefault();
    if (isSending) return;
    setSending(true);
    Promise.resolve()
      .then(draft)
      .then(apply)
      .catch((error) => setDrafted({ of: draft, outcome: { message: messageOf(error), tone: "alert" } }))
      .finally(() => setSending(false));
  };

  const outcome = drafted?.outcome;
  const ready = outcome && "step" in outcome ? outcome : null;
  const cell = ready && cellFor(ready.step);
  return (
    <form ref={form} className="step-form" aria-label={title} onSubmit={onSubmit}>
      <div className="step-fields">
        {children}
        {cell && (
          <Check
            label={`Only in this view, and leave ${input.variable} as it is`}
            isChecked={isViewOnly}
            onChange={setViewOnly}
          />
        )}
        <div className="step-outlook" aria-live="polite" aria-busy={isSending || drafted?.of !== draft}>
          {ready?.outlook}
          {ready && (
            <CodeText className="step-code" code={(!isViewOnly && cell) || queryCode(source, stepsUpTo(ready.step))} />
          )}
          {outcome && "message" in outcome && (
            <p
              key={outcome.tone}
              className={outcome.tone === "hint" ? "hint" : "problem"}
              role={outcome.tone === "alert" ? "alert" : undefined}
            >
              {withCode(outcome.message[0].toUpperCase() + outcome.message.slice(1))}
            </p>
          )}
          <p className="hint">{withCode(lesson)}</p>
        </div>
      </div>
      <div className="step-buttons">
        <button type="button" className="button" onClick={onClose}>
          Cancel
        </button>
        <button type="submit" className="button primary">
          Apply
        </button>
      </div>
    </form>
  );
}
