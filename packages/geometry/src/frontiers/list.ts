import type { Piece } from "./piece.js";

/** Pieces that are held in some other way than as an array, to save room. */
export interface Holder {
  readonly length: number;
  /** About the number of references that it shares with no other list. */
  readonly footprint: number;
  at(index: number): Piece;
  toArray(): readonly Piece[];
  /** Lets go of what can be made again. */
  release?(): void;
}

/** A frontier's pieces. */
export type PieceList = readonly Piece[] | Holder;

export const isArray = Array.isArray as (list: PieceList) => list is readonly Piece[];

export function pieceAt(list: PieceList, index: number): Piece {
  return isArray(list) ? list[index] : list.at(index);
}

/** Pieces that are made when they are needed. */
export class LazyList implements Holder {
  readonly footprint = 1;
  private readonly make: () => readonly Piece[];
  private made: readonly Piece[] | undefined;

  constructor(make: () => readonly Piece[]) {
    this.make = make;
  }

  get length(): number {
    return this.toArray().length;
  }

  at(index: number): Piece {
    return this.toArray()[index];
  }

  toArray(): readonly Piece[] {
    return (this.made ??= this.make());
  }

  release(): void {
    this.made = undefined;
  }
}
