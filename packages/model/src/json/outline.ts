import type { Source } from "../files/source.js";
import { fold } from "../problems/text.js";
import { Scanner } from "./scanner.js";
import { skipValue } from "./skip.js";
import { closeObject } from "./syntax.js";

/**
 * Finds the keys of a file's outermost object ahead of the reader, for values whose meaning depends on a key that
 * may come later. It goes only as far as it is asked to, so most files are still read in one pass.
 */
export class Outline {
  private readonly json: Scanner;
  private readonly offsets = new Map<string, number>();
  private state: "before" | "at a value" | "done" = "before";

  constructor(source: Source) {
    this.json = new Scanner(source);
  }

  /** The offset of the value of a key, which is given in lower case, or `undefined` if the file lacks it. */
  find(key: string): number | undefined {
    while (!this.offsets.has(key) && this.state !== "done") this.advance();
    return this.offsets.get(key);
  }

  private advance(): void {
    const { json, offsets } = this;
    if (this.state === "before") json.peek();
    else skipValue(json, false);
    const more = this.state === "before" ? json.enter(closeObject) : json.more(closeObject);
    this.state = more && offsets.size < mostKeys ? "at a value" : "done";
    if (!more) return;
    json.expectKey();
    const key = fold(json.string());
    json.passColon();
    if (!offsets.has(key)) offsets.set(key, json.at);
  }
}

/** A `Map` holds only so many, and no game has nearly as many. */
const mostKeys = 1_000_000;
