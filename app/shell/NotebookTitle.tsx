import { type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import { flushSync } from "react-dom";
import { create } from "zustand";
import { UNTITLED } from "../notebook/document.ts";
import { useNotebook } from "../notebook/store.ts";

const useIsRenaming = create(() => false);

export function startRenaming(): void {
  useIsRenaming.setState(true, true);
}

function focusAndSelect(input: HTMLInputElement | null): void {
  input?.focus();
  input?.select();
}

export function NotebookTitle(): ReactNode {
  const title = useNotebook((notebook) => notebook.title);
  const isRenaming = useIsRenaming();
  const button = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    document.title = title ? `${title} · Bracket` : "Bracket";
  }, [title]);

  if (!isRenaming) {
    return (
      <button
        ref={button}
        type="button"
        className="button quiet notebook-title"
        title="Rename the notebook"
        data-untitled={title === "" || undefined}
        onClick={startRenaming}
      >
        <span>{title || UNTITLED}</span>
      </button>
    );
  }

  const finish = (input: HTMLInputElement): void => {
    if (input.value.trim() !== title) useNotebook.setState({ title: input.value.trim() });
    useIsRenaming.setState(false, true);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    if (event.nativeEvent.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    event.preventDefault();
    if (event.key === "Escape") event.currentTarget.value = title;
    flushSync(() => finish(event.currentTarget));
    button.current?.focus();
  };
  return (
    <input
      ref={focusAndSelect}
      className="input notebook-title"
      aria-label="Notebook title"
      placeholder={UNTITLED}
      maxLength={120}
      defaultValue={title}
      onKeyDown={onKeyDown}
      onBlur={({ target }) => finish(target)}
    />
  );
}
