export { execute } from "./execute.js";

/** Does the job that this thread was started for. */
export async function serve(): Promise<void> {
  const { job, setting } = (await import("node:worker_threads")).workerData as {
    job: string;
    setting: never;
  };
  const { run } = await (job === "sweep"
    ? import("./threads/sweep-job.js")
    : import("./threads/compare-job.js"));
  await run(setting);
}
