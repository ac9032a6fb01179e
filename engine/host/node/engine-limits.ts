import type { ResourceLimits } from "node:worker_threads";

/** Room for R's limit of 5,000 nested calls, which the main thread's stack does not have. */
export const ENGINE_LIMITS: ResourceLimits = { stackSizeMb: 128 };
