import { isArray, pieceAt, type Holder, type PieceList } from "./list.js";
import type { Piece } from "./piece.js";

/** The most pieces or parts that one level of a rope holds. */
const width = 24;

/** Shorter lists are quicker to copy than to share. */
export const shortestShared = 128;

/**
 * A long list as a shallow tree. A changed copy shares all but one path with it, so frontiers that each differ from the
 * last in one place take O(log n) room apiece.
 */
class Rope implements Holder {
  readonly parts: readonly PieceList[];
  readonly length: number;

  constructor(parts: readonly PieceList[]) {
    this.parts = parts;
    let length = 0;
    for (const part of parts) length += part.length;
    this.length = length;
  }

  get footprint(): number {
    const [first] = this.parts;
    return width + (isArray(first) ? width : first.footprint);
  }

  at(index: number): Piece {
    const { parts } = this;
    let k = 0;
    let rest = index;
    while (rest >= parts[k].length) rest -= parts[k++].length;
    return pieceAt(parts[k], rest);
  }

  toArray(pieces: Piece[] = []): Piece[] {
    for (const part of this.parts) {
      if (part instanceof Rope) part.toArray(pieces);
      else pieces.push(...(part as readonly Piece[]));
    }
    return pieces;
  }
}

/** The list with `added`, which is not empty, in the place of the pieces from `start` up to `stop`. */
export function spliced(list: PieceList, start: number, stop: number, added: readonly Piece[]): PieceList {
  if (!(list instanceof Rope)) {
    const pieces = isArray(list) ? list : list.toArray();
    if (pieces.length < shortestShared) return pieces.toSpliced(start, stop - start, ...added);
    return joined(splicedParts(pieces, start, stop, added));
  }
  const rope = joined(splicedParts(list, start, stop, added));
  return rope.length < shortestShared ? rope.toArray() : rope;
}

/** The same, as lists of the same depth as this one that are not too wide. It recurses only log n deep. */
function splicedParts(list: PieceList, start: number, stop: number, added: readonly Piece[]): PieceList[] {
  if (isArray(list)) return groups(list.toSpliced(start, stop - start, ...added));
  const { parts } = list as Rope;
  let first = 0;
  let offset = 0;
  while (first + 1 < parts.length && offset + parts[first].length <= start) offset += parts[first++].length;
  const changed = splicedParts(parts[first], start - offset, stop - offset, added);
  let next = first + 1;
  for (offset += parts[first].length; next < parts.length && offset < stop; offset += parts[next++].length) {
    if (offset + parts[next].length > stop) changed.push(...splicedParts(parts[next], 0, stop - offset, []));
  }
  return groups(parts.toSpliced(first, next - first, ...changed)).map((group) => new Rope(group));
}

function joined(parts: readonly PieceList[]): Rope {
  let level = parts;
  while (level.length > 1 || isArray(level[0])) level = groups(level).map((group) => new Rope(group));
  return level[0] as Rope;
}

/** The items in groups of like size. */
function groups<Item>(items: readonly Item[]): (readonly Item[])[] {
  if (items.length <= width) return items.length > 0 ? [items] : [];
  const size = Math.ceil(items.length / Math.ceil(items.length / width));
  return Array.from({ length: Math.ceil(items.length / size) }, (_, k) =>
    items.slice(k * size, (k + 1) * size),
  );
}
