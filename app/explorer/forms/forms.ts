import {
  ArrowDownUp,
  BetweenHorizontalStart,
  BetweenVerticalStart,
  KeyRound,
  ListFilter,
  ListTree,
  type LucideIcon,
  Merge,
  Pencil,
  Replace,
  Sigma,
  SquareFunction,
  TextCursorInput,
  Trash2,
} from "lucide-react";
import type { ComponentType } from "react";
import type { Step } from "../query/steps.ts";
import { ConvertForm, DeleteForm, EditForm, KeyForm, RenameForm } from "./ChangeForms.tsx";
import { ComputeForm } from "./ComputeForm.tsx";
import type { FormProps } from "./draft.ts";
import { FilterForm } from "./FilterForm.tsx";
import { GroupForm } from "./GroupForm.tsx";
import { JoinForm } from "./JoinForm.tsx";
import { LongerForm } from "./LongerForm.tsx";
import { SortForm } from "./SortForm.tsx";
import { UnnestForm } from "./UnnestForm.tsx";
import { WiderForm } from "./WiderForm.tsx";

export type FormKind = Step["kind"];

export interface FormRequest {
  readonly kind: FormKind;
  /** The column to start with. */
  readonly column?: string;
  /** The position of the step to edit. Without it the form makes a new one. */
  readonly editing?: number;
}

export type OpenForm = (request: FormRequest) => void;

interface Form<S extends Step> {
  readonly title: string;
  readonly icon: LucideIcon;
  /** What the step's code teaches, with code in backticks. */
  readonly lesson: string;
  readonly Fields: ComponentType<FormProps<S>>;
}

export const FORMS: { readonly [Kind in FormKind]: Form<Extract<Step, { kind: Kind }>> } = {
  filter: {
    title: "Filter",
    icon: ListFilter,
    lesson: "The first place in the bracket picks rows. `&` joins conditions.",
    Fields: FilterForm,
  },
  sort: {
    title: "Sort",
    icon: ArrowDownUp,
    lesson: "`order()` stands where rows are picked. A minus sorts downwards.",
    Fields: SortForm,
  },
  group: {
    title: "Group",
    icon: Sigma,
    lesson: "The second place in the bracket computes, and `by` repeats that for each group. To count rows, use `.N`.",
    Fields: GroupForm,
  },
  compute: {
    title: "Add column",
    icon: SquareFunction,
    lesson: "`:=` adds or replaces a column, without copying the table.",
    Fields: ComputeForm,
  },
  join: {
    title: "Join",
    icon: Merge,
    lesson: "`X[Y, on = ...]` looks up the rows of Y in X. `merge()` can keep those without a match.",
    Fields: JoinForm,
  },
  wider: {
    title: "Pivot wider",
    icon: BetweenVerticalStart,
    lesson: "In `dcast()`, rows stand left of the `~` and columns right of it.",
    Fields: WiderForm,
  },
  longer: {
    title: "Pivot longer",
    icon: BetweenHorizontalStart,
    lesson: "`melt()` stacks columns, and repeats the others beside them.",
    Fields: LongerForm,
  },
  unnest: {
    title: "Unnest",
    icon: ListTree,
    lesson: "The second place in the bracket may give any number of rows.",
    Fields: UnnestForm,
  },
  rename: {
    title: "Rename",
    icon: TextCursorInput,
    lesson: "Functions that start with `set` change a table in place.",
    Fields: RenameForm,
  },
  convert: {
    title: "Convert",
    icon: Replace,
    lesson: "`:=` on all rows replaces a column, and its type with it.",
    Fields: ConvertForm,
  },
  delete: { title: "Delete column", icon: Trash2, lesson: "`:= NULL` removes a column.", Fields: DeleteForm },
  edit: {
    title: "Edit a value",
    icon: Pencil,
    lesson: "With a row in the first place, `:=` changes only that.",
    Fields: EditForm,
  },
  key: {
    title: "Key or index",
    icon: KeyRound,
    lesson: "Both make lookups fast. A key sorts the rows, and an index leaves them as they are.",
    Fields: KeyForm,
  },
};
