type KeyPress = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">;

/** A key press as commands write it: "Mod+Shift+P", "J", "?". */
export function nameOfKey({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyPress, isApple: boolean): string {
  // On a Mac, Ctrl with a letter edits text.
  const isMod = metaKey || (ctrlKey && (!isApple || key === "Enter"));
  let name = key.length === 1 ? key.toUpperCase() : key;
  // A layout without Latin letters goes by where the key is.
  if (/^Key[A-Z]$/.test(code) && /^[^ -~]$/.test(key)) name = code.slice(3);
  if (isMod && key === "_") name = "-";
  // Whether a sign or a digit needs Shift depends on the layout.
  const showsShift = shiftKey && (isMod || /^[A-Z]/.test(name));
  return [isMod ? "Mod" : ctrlKey && "Ctrl", altKey && "Alt", showsShift && "Shift", name].filter(Boolean).join("+");
}
