import { Menu as Base } from "@base-ui/react/menu";
import { Check, type LucideIcon } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { type Anchor, isOnToggle, type Placement } from "./anchor.ts";
import { Keys } from "./Keys.tsx";
import "./popups.css";

export interface MenuItem {
  readonly label: string;
  readonly icon?: LucideIcon;
  /** A shortcut to show, such as "Mod+S". */
  readonly keys?: string;
  readonly isDisabled?: boolean;
  /** Makes the item a checkbox. */
  readonly isChecked?: boolean;
  run(): void;
}

export type MenuEntry = MenuItem | "separator";

interface Props extends Placement {
  readonly label: string;
  readonly anchor: Anchor;
  readonly items: readonly MenuEntry[];
  readonly onClose: () => void;
  readonly onKeyDown?: (event: KeyboardEvent) => void;
}

/** Open for as long as it is rendered. The focus returns before an item runs, so the item may move it on. */
export function Menu({ label, anchor, items, side, align = "start", onClose, onKeyDown }: Props): ReactNode {
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  const [popup, setPopup] = useState<HTMLElement | null>(null);
  const isClosed = useRef(false);
  const close = (): void => {
    if (isClosed.current) return;
    isClosed.current = true;
    flushSync(onClose);
    opener?.focus({ preventScroll: true });
  };

  useEffect(() => {
    const first = popup?.querySelector<HTMLElement>(".menu-item:not([data-disabled])");
    (opener?.matches(":focus-visible") && first ? first : popup)?.focus({ preventScroll: true });
  }, [popup, opener]);

  return (
    <Base.Root open modal={false} onOpenChange={(_, { event }) => isOnToggle(anchor, event) || close()}>
      <Base.Portal>
        <Base.Positioner className="positioner" anchor={anchor} side={side} align={align} sideOffset={4}>
          <Base.Popup
            ref={setPopup}
            className="popup menu"
            aria-label={label}
            finalFocus={false}
            onKeyDown={onKeyDown}
            onKeyDownCapture={({ key }) => key === "Tab" && close()}
          >
            {items.map((item, position) =>
              item === "separator" ? (
                // biome-ignore lint/suspicious/noArrayIndexKey: a separator has no identity but its place
                <Base.Separator key={position} className="menu-separator" />
              ) : (
                <Item key={item.label} item={item} close={close} />
              ),
            )}
          </Base.Popup>
        </Base.Positioner>
      </Base.Portal>
    </Base.Root>
  );
}

function Item({ item, close }: { item: MenuItem; close: () => void }): ReactNode {
  const { label, keys, isDisabled, isChecked } = item;
  const Icon = isChecked ? Check : item.icon;
  const choose = (): void => {
    close();
    item.run();
  };
  const props = { className: "menu-item", label, disabled: isDisabled, closeOnClick: false, onClick: choose };
  const content = (
    <>
      {Icon ? <Icon /> : <span className="lucide" />}
      <span className="menu-label">{label}</span>
      {keys && <Keys keys={keys} isHint />}
    </>
  );
  if (isChecked === undefined) return <Base.Item {...props}>{content}</Base.Item>;
  return (
    <Base.CheckboxItem {...props} checked={isChecked}>
      {content}
    </Base.CheckboxItem>
  );
}
