import { parentPort } from "node:worker_threads";
import { serve } from "../../kernel/pool.ts";

import.meta.glob("../../**/*.kernel.ts", { eager: true });

parentPort?.on("message", serve);
