import { EditorView, type PluginValue, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { readQueryAt } from "../meaning/sentence.ts";
import { element } from "./dom.ts";
import { changesMeaning, currentVariables, programOf } from "./knowledge.ts";

/** The query at the cursor in plain words. It lies on the editor's lower edge. */
class Hint implements PluginValue {
  text = "";
  private readonly anchor = element("div", "query-hint");

  constructor(view: EditorView) {
    view.dom.append(this.anchor);
    this.show(view);
  }

  update(update: ViewUpdate): void {
    const isOutdated = update.selectionSet || update.focusChanged || update.docChanged || changesMeaning(update);
    if (isOutdated) this.show(update.view);
    if (isOutdated || update.geometryChanged) this.makeRoom(update.view);
  }

  destroy(): void {
    this.anchor.remove();
  }

  /** Outputs move down for a second line. They stay there when the focus leaves, so that nothing slips from under a click. */
  private makeRoom(view: EditorView): void {
    if (!view.hasFocus) return;
    const input = view.dom.closest<HTMLElement>(".cell:has(.outputs) > .cell-input");
    view.requestMeasure({
      key: this,
      read: () => this.anchor.querySelector("p")?.offsetHeight ?? 0,
      write: (height) => input?.style.setProperty("--hint-height", `${height}px`),
    });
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
