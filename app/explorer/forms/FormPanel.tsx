import { type ComponentType, type ReactNode, useMemo, useState } from "react";
import type { TableView } from "../../../engine/workspace/protocol.ts";
import type { Gestures } from "../gestures.ts";
import { queryCode } from "../query/query-code.ts";
import type { Step } from "../query/steps.ts";
import { SidePanel } from "../SidePanel.tsx";
import type { Start } from "../source.ts";
import { usePeeks } from "../use-peek.ts";
import type { FormProps } from "./draft.ts";
import { FormContext } from "./FormFrame.tsx";
import { FORMS, type FormRequest } from "./forms.ts";
import { inputOf } from "./input.ts";
import "./forms.css";

interface Props {
  readonly request: FormRequest;
  readonly gestures: Gestures;
  readonly onClose: () => void;
}

export function FormPanel({ request: { kind, column, editing }, gestures, onClose }: Props): ReactNode {
  const { start, steps, epoch } = gestures.exploration.state;
  const { title, lesson } = FORMS[kind];
  const Fields = FORMS[kind].Fields as ComponentType<FormProps<Step>>;
  const [edited] = useState(editing === undefined ? undefined : steps[editing]);
  const initial = edited ?? (kind === "sort" ? { kind, keys: gestures.sortKeys } : undefined);

  // A step that is edited gets the table before it. Other gestures may move or remove it while its form is open.
  const position = edited ? steps.indexOf(edited) : null;
  const before = position === null || position < 0 ? [] : [queryCode(gestures.source, steps.slice(0, position))];
  const peeked = usePeeks(before, epoch).get(before[0]);
  const table: TableView | undefined = position === null ? gestures.view.table : peeked;
  const input = useMemo(() => table && inputOf(table, start as Start), [table, start]);
  if (position === -1) return null;

  return (
    <SidePanel title={title} noun="form" onClose={onClose}>
      {input && (
        <FormContext value={{ gestures, input, editing: position, title, lesson, onClose }}>
          <Fields input={input} initial={initial} column={input.columns.find(({ name }) => name === column)} />
        </FormContext>
      )}
    </SidePanel>
  );
}
