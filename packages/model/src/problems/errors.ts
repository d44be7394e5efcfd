import { quote } from "./text.js";

/** What went wrong, for programs to branch on. Later releases may add codes. */
export type ErrorCode =
  /** The text is not well-formed JSON or `.efg`, or its encoding cannot be told. */
  | "syntax"
  /** A well-formed description that is not a game. */
  | "invalid-game"
  /** A well-formed description that is not a strategy profile for the game. */
  | "invalid-solution"
  /** A number that is misspelt or ambiguous. */
  | "invalid-number"
  /** A bad option, parameter, node id or action name from the caller. */
  | "invalid-argument"
  /** Valid input of a kind that is not handled: imperfect information, a later format, a cycle in a DAG solver. */
  | "unsupported"
  /** Input or work past a stated limit. */
  | "limit"
  /** The progress callback asked to stop. */
  | "cancelled";

/** Where a problem lies. Lines and columns count from 1. */
export interface Place {
  readonly line?: number;
  readonly column?: number;
  readonly node?: string;
}

/** One mistake or warning. The message gives the cause and the remedy, and leaves the place to `place`. */
export interface Problem {
  readonly message: string;
  readonly place: Place;
}

/** A problem as one line: its place, then its message. */
export function formatProblem({ message, place }: Problem): string {
  const parts: string[] = [];
  if (place.line !== undefined) parts.push(`line ${place.line}`);
  if (place.column !== undefined) parts.push(`column ${place.column}`);
  if (place.node !== undefined) parts.push(`node ${quote(place.node)}`);
  return parts.length > 0 ? `${parts.join(", ")}: ${message}` : message;
}

/** The only error that these packages throw on bad input. Its message has a line for each problem. */
export class SseError extends Error {
  override readonly name = "SseError";
  readonly code: ErrorCode;
  /** The place of the first problem. */
  readonly place: Place;
  /** Every mistake found, in the order of the input; never empty. */
  readonly problems: readonly Problem[];

  /** Takes one message with its place, or several problems. */
  constructor(code: ErrorCode, what: string | readonly Problem[], place: Place = {}) {
    const problems = typeof what === "string" ? [{ message: what, place }] : what;
    super(problems.map(formatProblem).join("\n"));
    this.code = code;
    this.place = problems[0].place;
    this.problems = problems;
  }
}
