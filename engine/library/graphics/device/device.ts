import { session } from "../../../language/session.ts";
import { RError } from "../../../vector/errors.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Axis, Chart, Layer, Legend, Panel } from "../../../workspace/protocol/charts.ts";

export const MAX_PANELS = 50;
const MAX_LAYERS = 5000;
const MAX_MARKS = 200_000;

/** Where a cell's charts go. */
export interface Screen {
  showChart(chart: Chart): void;
  note(text: string): void;
}

type Heading = Omit<Panel, "x" | "y" | "layers" | "legends" | "notes">;

/** A panel that can still be added to. */
export class Drawing {
  /** A legend that the code did not ask for gives way to one that it does. */
  suggestedLegend: Legend | null = null;
  readonly legends: Legend[] = [];
  readonly notes = new Set<string>();
  private readonly layers: Layer[] = [];
  private markCount = 0;

  constructor(
    public heading: Heading,
    public x: Axis,
    public y: Axis,
    /** If not, the work of making marks can be spared. */
    readonly isSeen: boolean,
  ) {}

  add(build: () => Layer): void {
    if (!this.isSeen) return;
    if (this.layers.length >= MAX_LAYERS || this.markCount >= MAX_MARKS) {
      this.notes.add("This chart is full: what was added last is left out.");
      return;
    }
    const layer = build();
    this.markCount += layer.x.length;
    if (layer.x.length > 0) this.layers.push(layer);
  }

  toPanel(): Panel {
    const legends = this.legends.length === 0 && this.suggestedLegend ? [this.suggestedLegend] : [...this.legends];
    return { ...this.heading, x: this.x, y: this.y, layers: [...this.layers], legends, notes: [...this.notes] };
  }
}

const SINGLE_PANEL = { rowCount: 1, columnCount: 1, fillsByColumn: false };

let nextChartId = 1;

/** The graphics state of one cell, or of a whole script. */
export class Device {
  /** What `par()` has set. */
  readonly settings = new Map<string, RValue>();
  /** Counts the calls that drew or added to a chart. */
  strokeCount = 0;
  /** After `pdf(NULL)`. */
  private isDiscarding = false;
  current: Drawing | null = null;
  layout = SINGLE_PANEL;
  private figure: (Omit<Chart, "panels"> & { readonly drawings: Drawing[] }) | null = null;
  private panelCount = 0;

  constructor(private readonly screen: Screen | null) {}

  begin(heading: Heading, x: Axis, y: Axis): Drawing {
    this.strokeCount++;
    if (!this.isDiscarding && ++this.panelCount === 1 && !this.screen)
      session().host.message("Note: charts are not drawn here. Open the script in the notebook to see them.\n");
    const isSeen = this.screen !== null && !this.isDiscarding && this.panelCount <= MAX_PANELS;
    this.current = new Drawing(heading, x, y, isSeen);
    if (!isSeen) return this.current;
    if (this.figure?.drawings.length === this.layout.rowCount * this.layout.columnCount) this.endFigure();
    if (this.figure) this.figure.drawings.push(this.current);
    else {
      // Showing the empty frame now holds the chart's place among the cell's outputs.
      this.figure = { ...this.layout, id: nextChartId++, drawings: [] };
      this.showFigure();
      this.figure.drawings.push(this.current);
    }
    return this.current;
  }

  /** The panel that `owner`, such as "lines()", adds to. */
  drawingFor(owner: string): Drawing {
    this.strokeCount++;
    if (this.current) return this.current;
    throw new RError(
      this.screen
        ? `${owner} adds to a chart, but this cell has drawn none. Put it in the same cell as the plot() that it adds to`
        : `${owner} adds to a chart, but none has been drawn: call plot() first`,
    );
  }

  /** The next panel starts a new chart. */
  endFigure(): void {
    this.showFigure();
    this.figure = null;
  }

  /** Starts afresh, as a new device would. */
  reset(isDiscarding: boolean): void {
    this.endFigure();
    this.settings.clear();
    [this.isDiscarding, this.current, this.layout] = [isDiscarding, null, SINGLE_PANEL];
  }

  close(): void {
    this.endFigure();
    const unseen = this.panelCount - MAX_PANELS;
    if (unseen > 0)
      this.screen?.note(`A cell shows up to ${MAX_PANELS} charts. Left out: ${unseen.toLocaleString("en")}.`);
    if (this.strokeCount === 0 && this.settings.size > 0)
      this.screen?.note("`par()` holds for its own cell only, and this cell draws nothing.");
  }

  private showFigure(): void {
    if (!this.figure) return;
    const { drawings, ...chart } = this.figure;
    this.screen?.showChart({ ...chart, panels: drawings.map((drawing) => drawing.toPanel()) });
  }
}

let cellDevice: Device | null = null;
const scriptDevice = (): Device => new Device(null);

export function device(): Device {
  return cellDevice ?? session().state(scriptDevice);
}

/** Runs `action` with a fresh device, so that nothing that it draws or sets reaches other code. */
export function drawingOn<T>(screen: Screen, action: () => T): T {
  const outer = cellDevice;
  const own = new Device(screen);
  cellDevice = own;
  try {
    return action();
  } finally {
    cellDevice = outer;
    own.close();
  }
}
