import { once } from "node:events";
import { availableParallelism } from "node:os";
import { startThread } from "./start.js";

/**
 * Gives each task to one of as many threads as there are cores, and calls `onResult` as each ends. If a thread dies, as of
 * a full heap, its task gets the error and a new thread takes over the rest.
 */
export async function onThreads<Task, Result>(
  setting: unknown,
  tasks: readonly Task[],
  onResult: (index: number, result: Result | Error) => void,
): Promise<void> {
  let next = 0;
  async function serve(): Promise<void> {
    while (next < tasks.length) {
      const worker = startThread("sweep", setting);
      const exit = new Promise<[Error]>((resolve) =>
        worker.once("exit", () => resolve([new Error("the model ended its thread")])),
      );
      for (let result: Result | Error | undefined; next < tasks.length && !(result instanceof Error);) {
        const index = next++;
        worker.postMessage(tasks[index]);
        [result] = (await Promise.race([once(worker, "message"), exit]).catch((error: unknown) => [
          error,
        ])) as [Result | Error];
        onResult(index, result);
      }
      await worker.terminate();
    }
  }
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), tasks.length) }, serve));
}
