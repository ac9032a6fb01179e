import type { ReactNode } from "react";
import { create } from "zustand";
import { Boundary } from "./Boundary.tsx";

interface Shown {
  readonly key: number;
  readonly content: ReactNode;
}

const useDialogs = create<readonly Shown[]>(() => []);
let nextKey = 0;

/** Opens a dialog from outside React, as in `showDialog((close) => <ShareDialog onClose={close} />)`. It may be lazy. */
export function showDialog(render: (close: () => void) => ReactNode): void {
  const key = nextKey++;
  const close = (): void => useDialogs.setState((all) => all.filter((shown) => shown.key !== key), true);
  useDialogs.setState((all) => [...all, { key, content: render(close) }], true);
}

export function Dialogs(): ReactNode {
  return useDialogs().map(({ key, content }) => (
    <Boundary key={key} what="The dialog" isFloating>
      {content}
    </Boundary>
  ));
}
