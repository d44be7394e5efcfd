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
    this.grow(piece.length);
    if (this.pieces.push(piece) === piecesPerChunk) this.closeChunk();
  }

  /** All that was written. */
  text(): string {
    this.closeChunk();
    return this.chunks.join("");
  }

  private closeChunk(): void {
    const chunk = this.pieces.join("");
    // Each character was counted as one byte, and those past ASCII take more.
    if (/[\u0080-\uffff]/.test(chunk)) this.grow(new TextEncoder().encode(chunk).length - chunk.length);
    this.chunks.push(chunk);
    this.pieces = [];
  }

  private grow(bytes: number): void {
    if ((this.length += bytes) <= limits.fileSize) return;
    throw new SseError("limit", `the file would be larger than the limit of ${count(limits.fileSize)} bytes`);
  }
}
