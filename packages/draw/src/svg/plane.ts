/** A place in a picture, in pixels, with y growing downwards. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The room that something takes. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle, given by its centre. */
export interface Box extends Point, Size {}

/** Whether two boxes share any area. */
export function overlap(a: Box, b: Box): boolean {
  return 2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;
}

/** Whether the segment from `a` to `b` enters the box. */
export function crosses(a: Point, b: Point, box: Box): boolean {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  if (!overlap({ x: a.x + dx / 2, y: a.y + dy / 2, width: Math.abs(dx), height: Math.abs(dy) }, box))
    return false;
  const offset = Math.abs(dx * (box.y - a.y) - dy * (box.x - a.x));
  return 2 * offset <= Math.abs(dx) * box.height + Math.abs(dy) * box.width;
}
