import { SseError } from "../problems/errors.js";
import { count, limits } from "../limits.js";

const piecesPerChunk = 1024;

/** Text being written. Pieces are joined in chunks, so that a million lines leave no garbage behind. */
export class Output {
  private readonly chunks: string[] = [];
  private pieces: string[] = [];
  private length = 0;

  /** Appends text. Throws if the whole grows too large to be read back. */
  write(piece: string): void {
    if ((this.length += piece.length) > limits.fileSize) {
      throw new SseError(
        "limit",
        `the file would be larger than the limit of ${count(limits.fileSize)} bytes`,
      );
    }
    if (this.pieces.push(piece) < piecesPerChunk) return;
    this.chunks.push(this.pieces.join(""));
    this.pieces = [];
  }

  /** All that was written. */
  text(): string {
    return [...this.chunks, ...this.pieces].join("");
  }
}
