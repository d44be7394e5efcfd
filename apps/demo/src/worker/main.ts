import { SseError } from "@sse/model";
import { expose } from "comlink";
import { engine } from "./engine.js";

/** Comlink keeps only the message of an `Error`, so ours are thrown across as plain data, with their places. */
const guarded = Object.entries(engine).map(([name, method]) => [
  name,
  async (...values: unknown[]) => {
    try {
      return await (method as (...values: unknown[]) => unknown)(...values);
    } catch (error) {
      throw error instanceof SseError ? { problems: error.problems } : error;
    }
  },
]);

expose(Object.fromEntries(guarded));
