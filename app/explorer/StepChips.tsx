import { X } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { useStore } from "zustand";
import type { Exploration } from "./exploration.ts";
import { FORMS, type OpenForm } from "./forms/forms.ts";
import { describeStep } from "./query/describe.ts";

interface Props {
  readonly exploration: Exploration;
  /** The step whose form is open. */
  readonly editing: number | undefined;
  readonly openForm: OpenForm;
  readonly onRemove: () => void;
}

export function StepChips({ exploration, editing, openForm, onRemove }: Props): ReactNode {
  const { steps, failure } = useStore(exploration.store);
  const row = useRef<HTMLDivElement>(null);
  const failed = failure?.step ?? steps.length;
  const remove = (position: number): void => {
    onRemove();
    exploration.replaceStep(position, []);
    row.current?.focus();
  };
  return (
    <div ref={row} className="step-chips" tabIndex={-1}>
      {steps.length === 0 && (
        <p className="hint">
          Click a name to sort. To filter, drag over a histogram, click a top value or right-click a cell.
        </p>
      )}
      <ol aria-label="Steps" hidden={steps.length === 0}>
        {steps.map((step, position) => {
          const text = describeStep(step);
          const Icon = FORMS[step.kind].icon;
          const state = position === failed ? "failed" : position > failed ? "waiting" : undefined;
          return (
            // biome-ignore lint/suspicious/noArrayIndexKey: a step has no identity but its place
            <li key={position} className="chip" data-state={state}>
              <button
                type="button"
                title={`${text}. Click to edit`}
                aria-expanded={position === editing}
                disabled={state === "waiting"}
                onClick={() => openForm({ kind: step.kind, editing: position })}
              >
                <Icon />
                <span>{text}</span>
              </button>
              <button type="button" aria-label={`Remove step: ${text}`} title="Remove" onClick={() => remove(position)}>
                <X />
              </button>
            </li>
          );
        })}
      </ol>
    </div>
  );
}
