import { Worker } from "node:worker_threads";

/** The solvers make millions of short-lived points, and run much faster with room for them. */
const youngHeapMb = 192;

/** In the bundle this file stands one folder higher. */
const script = new URL(
  import.meta.url.endsWith(".cjs") ? "../bin/thread.js" : "../../bin/thread.js",
  import.meta.url,
);

/** Starts a thread on one of the jobs in this folder. */
export function startThread(job: "sweep" | "compare", setting: unknown): Worker {
  return new Worker(script, {
    workerData: { job, setting },
    resourceLimits: { maxYoungGenerationSizeMb: youngHeapMb },
  });
}
