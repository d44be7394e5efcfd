import { emptyFrontier, type Frontier } from "./frontier.js";

/**
 * Combines frontiers with `envelope`, `hull` or `mix` as they come, always two results of like size. Thus k
 * frontiers cost log k passes over their vertices, and only log k results are held at a time.
 */
export class Fold {
  private readonly operation: (a: Frontier, b: Frontier) => Frontier;
  private readonly partial: Frontier[] = [];
  private added = 0;

  constructor(operation: (a: Frontier, b: Frontier) => Frontier) {
    this.operation = operation;
  }

  /** Adds an operand. */
  add(frontier: Frontier): void {
    let merged = frontier;
    for (let carry = this.added++; carry & 1; carry >>= 1) {
      merged = this.operation(this.partial.pop() as Frontier, merged);
    }
    this.partial.push(merged);
  }

  /** The result, which is empty if nothing was added. Call it once. */
  finish(): Frontier {
    let merged = this.partial.pop() ?? emptyFrontier;
    for (let left = this.partial.pop(); left; left = this.partial.pop())
      merged = this.operation(left, merged);
    return merged;
  }
}
