import { CircleAlert, Copy, FileQuestion, Hourglass, type LucideIcon, TriangleAlert, X } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { runAll } from "../notebook/runner.ts";
import { useNotebook } from "../notebook/store.ts";
import { chooseFiles } from "../shell/FileInput.tsx";
import { IconButton } from "../shell/IconButton.tsx";
import { openPanel } from "../shell/panels.ts";
import { downloadScript } from "./downloads.ts";
import { currentAutosave, currentFiles, replay } from "./notebooks.ts";
import { type StorageState, useStorage } from "./state.ts";

const MAX_NAMES = 3;

interface Props {
  readonly tone: "error" | "warning";
  readonly icon: LucideIcon;
  readonly actions: readonly (readonly [label: string, run: () => unknown])[];
  /** The state in which the banner is gone, if it can be dismissed. */
  readonly dismissed?: Partial<StorageState>;
  readonly children: ReactNode;
}

function Banner({ tone, icon: Icon, actions, dismissed, children }: Props): ReactNode {
  return (
    <div className={`banner storage-banner callout ${tone}`} role={tone === "error" ? "alert" : undefined}>
      <Icon />
      <p>{children}</p>
      <div>
        {actions.map(([label, run]) => (
          <button key={label} type="button" className="button" onClick={() => run()}>
            {label}
          </button>
        ))}
        {dismissed && <IconButton icon={X} label="Dismiss" onClick={() => useStorage.setState(dismissed)} />}
      </div>
    </div>
  );
}

function namesOf(files: readonly { readonly path: string }[]): string {
  const names = files.slice(0, MAX_NAMES).map((file) => file.path);
  if (files.length > MAX_NAMES) names.push(`${files.length - MAX_NAMES} more`);
  return new Intl.ListFormat("en-GB").format(names);
}

const retry = (): void => currentAutosave()?.retry();
const showNotebooks = ["Show notebooks", () => openPanel("Notebooks")] as const;

export function StorageBanners(): ReactNode {
  const { failure, openFailure, unkept, isUnkeptKnown, missing, unfinished, isCopy } = useStorage();
  const goWithout = (): void => {
    useStorage.setState({ missing: [] });
    if (unfinished === null) void replay();
  };
  return (
    <>
      {failure !== null && (
        <Banner
          tone="error"
          icon={CircleAlert}
          actions={[
            ["Download notebook", downloadScript],
            ["Try again", retry],
          ]}
        >
          <strong>Your changes are not being saved:</strong> {failure}. Download the notebook to keep them
          {currentFiles().length > 0 && ", and its files from the Files panel"}.
        </Banner>
      )}
      {openFailure !== null && (
        <Banner tone="error" icon={CircleAlert} actions={[showNotebooks]} dismissed={{ openFailure: null }}>
          <strong>Your notebook could not be opened:</strong> {openFailure}.
        </Banner>
      )}
      {unkept.length > 0 && !isUnkeptKnown && failure === null && (
        <Banner
          tone="warning"
          icon={TriangleAlert}
          actions={[
            ["Download files", () => openPanel("Files")],
            ["Try again", retry],
          ]}
          dismissed={{ isUnkeptKnown: true }}
        >
          <strong>{namesOf(unkept)} could not be saved with the notebook:</strong> {unkept[0].cause}. You can go on
          working, and will be asked for {unkept.length === 1 ? "it" : "them"} after a reload.
        </Banner>
      )}
      {missing.length > 0 && (
        <Banner
          tone="warning"
          icon={FileQuestion}
          actions={[
            ["Choose files", chooseFiles],
            ["Go on without", goWithout],
          ]}
        >
          <strong>This notebook needs {namesOf(missing)},</strong> which the browser has not kept. Drop{" "}
          {missing.length === 1 ? "it" : "them"} again to run the cells.
        </Banner>
      )}
      {unfinished !== null && <UnfinishedBanner />}
      {isCopy && (
        <Banner tone="warning" icon={Copy} actions={[showNotebooks]} dismissed={{ isCopy: false }}>
          <strong>This notebook is in use in another tab,</strong> so your changes here are saved as a copy. Both are
          kept.
        </Banner>
      )}
    </>
  );
}

function UnfinishedBanner(): ReactNode {
  const unfinished = useStorage((state) => state.unfinished);
  const number = useNotebook(({ cells }) => cells.findIndex((cell) => cell.id === unfinished) + 1);
  const isRunning = useNotebook(({ cells }) => cells.some((cell) => cell.activity !== "idle"));
  useEffect(() => {
    if (isRunning) useStorage.setState({ unfinished: null });
  }, [isRunning]);
  return (
    <Banner
      tone="warning"
      icon={Hourglass}
      actions={[
        ["Run the other cells", replay],
        ["Run anyway", runAll],
      ]}
      dismissed={{ unfinished: null }}
    >
      <strong>{number > 0 ? `Cell ${number}` : "A cell"} did not finish the last time,</strong> so this notebook has not
      been run again. It may have hung.
    </Banner>
  );
}
