import {
  ChartCandlestick,
  ChartColumn,
  ChartLine,
  ChartNoAxesColumn,
  ChartScatter,
  type LucideIcon,
} from "lucide-react";
import type { Suggestion } from "./suggest.ts";

export const CHART_ICONS: Record<Suggestion["kind"], LucideIcon> = {
  bars: ChartColumn,
  histogram: ChartNoAxesColumn,
  line: ChartLine,
  scatter: ChartScatter,
  boxes: ChartCandlestick,
};
