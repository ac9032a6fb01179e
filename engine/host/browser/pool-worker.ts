import { serve, type WorkOrder } from "../../kernel/pool.ts";

import.meta.glob("../../**/*.kernel.ts", { eager: true });

self.onmessage = ({ data }: MessageEvent<WorkOrder | "ping">) => {
  if (data === "ping") self.postMessage("answer");
  else serve(data);
};
