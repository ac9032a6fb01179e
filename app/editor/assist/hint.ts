import { EditorView, type PluginValue, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { readQueryAt } from "../meaning/sentence.ts";
import { element } from "./dom.ts";
import { changesMeaning, currentVariables, programOf } from "./knowledge.ts";

/** The query at the cursor in plain words. It lies on the editor's lower edge, and takes no room. */
class Hint implements PluginValue {
  text = "";
  private readonly anchor = element("div", "query-hint");

  constructor(view: EditorView) {
    view.dom.append(this.anchor);
    this.show(view);
  }

  update(update: ViewUpdate): void {
    const hasMoved = update.selectionSet || update.focusChanged || update.docChanged;
    if (!hasMoved && !changesMeaning(update)) return;
    this.show(update.view);
    // Otherwise a cell has run, and its outputs matter more than a second line of the hint.
    this.anchor.classList.toggle("query-hint-short", !hasMoved);
  }

  destroy(): void {
    this.anchor.remove();
  }

  private show({ state, hasFocus }: EditorView): void {
    const phrases = hasFocus ? readQueryAt(programOf(state), state.selection.main.head, currentVariables()) : null;
    const content = (phrases ?? []).map(({ text, slot, isCurrent }) =>
      slot ? element(isCurrent ? "strong" : "span", `tint-${slot}`, text) : text,
    );
    this.anchor.replaceChildren(...(phrases ? [element("p", "", ...content)] : []));
    this.text = this.anchor.textContent;
  }
}

export const hint = ViewPlugin.fromClass(Hint, {
  provide: (plugin) =>
    EditorView.contentAttributes.of((view) => {
      const text = view.plugin(plugin)?.text;
      return text ? { "aria-description": text } : null;
    }),
});
