import { codeOf, explained } from "../failure.js";

const ignore = (): void => undefined;

/**
 * Writes to standard output, with a final line break, and waits until all of it has gone. A reader that has
 * seen enough, such as `head`, is no error.
 */
export async function print(text: string): Promise<void> {
  // The callback gets the error too; without a listener the stream would also throw it.
  if (!process.stdout.listeners("error").includes(ignore)) process.stdout.on("error", ignore);
  try {
    await new Promise<void>((resolve, reject) => {
      process.stdout.write(endLine(text), (error) => (error ? reject(error) : resolve()));
    });
  } catch (error) {
    if (codeOf(error) !== "EPIPE") throw explained(error, "standard output", "write");
  }
}

/** The text with a line break at its end. */
export function endLine(text: string): string {
  return text.endsWith("\n") ? text : `${text}\n`;
}
