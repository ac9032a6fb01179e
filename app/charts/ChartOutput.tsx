import { Download } from "lucide-react";
import { type CSSProperties, type ReactNode, useEffect, useLayoutEffect, useRef, useState } from "react";
import type { Chart, Panel } from "../../engine/workspace/protocol.ts";
import { download } from "../ui/download.ts";
import { messageOf, toast } from "../ui/toast.ts";
import type { Later } from "./draw/layers.ts";
import { accessibleName, areaHeight, planPanel } from "./draw/panel.ts";
import type { Theme } from "./draw/theme.ts";
import { arrange } from "./layout.ts";
import { chartToPng, chartToSvg, notesOf } from "./picture.ts";
import { useTheme } from "./use-theme.ts";
import "./charts.css";

/** About what titles and axes add to the plotting area. */
const USUAL_MARGINS = 100;
const MIN_SAVED_WIDTH = 640;

export function ChartOutput({ chart }: { chart: Chart }): ReactNode {
  const theme = useTheme();
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry.contentRect.width)));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  const save = async (format: "svg" | "png"): Promise<void> => {
    const saved = [chart, Math.max(width, MIN_SAVED_WIDTH), theme] as const;
    const words = accessibleName(chart.panels[0]).match(/[\p{L}\p{Nd}]+/gu) ?? [];
    try {
      const content = format === "png" ? await chartToPng(...saved) : new Blob([chartToSvg(...saved)]);
      download(`${words.join("-").toLowerCase().slice(0, 60)}.${format}`, content);
    } catch (error) {
      toast(`The chart could not be saved: ${messageOf(error)}`, { isError: true });
    }
  };

  const { columnCount, panelWidth, places } = arrange(chart, width);
  return (
    <figure className="chart">
      <div
        ref={frame}
        className="chart-panels"
        style={{ gridTemplateColumns: `repeat(${columnCount}, minmax(0, 1fr))` }}
      >
        {chart.panels.map((panel, k) => {
          const gridArea = `${places[k].row + 1} / ${places[k].column + 1}`;
          return <PanelView key={gridArea} panel={panel} width={panelWidth} theme={theme} style={{ gridArea }} />;
        })}
      </div>
      <figcaption>
        <span className="chart-notes">{chart.panels.length === 0 ? "Drawing…" : notesOf(chart).join(" ")}</span>
        {(["svg", "png"] as const).map((format) => (
          <button
            key={format}
            type="button"
            className="button quiet"
            aria-label={`Save chart as ${format.toUpperCase()}`}
            disabled={chart.panels.length === 0}
            onClick={() => void save(format)}
          >
            <Download />
            {format.toUpperCase()}
          </button>
        ))}
      </figcaption>
    </figure>
  );
}

/** Panels, and the pieces of a full one, are drawn one to a task, so that they do not freeze the page. */
let turn: Promise<unknown> = document.fonts.ready;

interface PanelProps {
  readonly panel: Panel;
  readonly width: number;
  readonly theme: Theme;
  readonly style: CSSProperties;
}

function PanelView({ panel, width, theme, style }: PanelProps): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const [, fail] = useState();
  useEffect(() => {
    let isWanted = width > 0;
    const pieces: (() => void)[] = [];
    const later: Later = (piece) => pieces.push(piece);
    later(() => {
      const draw = planPanel(panel, width, theme, true, later);
      later(() => holder.current?.replaceChildren(draw()));
    });
    turn = turn.then(async () => {
      try {
        for (const draw of pieces) {
          if (isWanted) await new Promise((resume) => setTimeout(resume));
          if (isWanted) draw();
        }
      } catch (error) {
        // Thrown while rendering, it reaches the boundary around the chart.
        fail(() => {
          throw error;
        });
      }
    });
    return () => {
      isWanted = false;
    };
  }, [panel, width, theme]);
  const room = { "--room": `${areaHeight(panel, width) + USUAL_MARGINS}px` };
  return <div ref={holder} className="chart-panel" style={{ ...style, ...room }} />;
}
