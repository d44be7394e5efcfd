import { divide, negate, one, zero, type Rational } from "@sse/arithmetic";
import { move } from "../points/constructions.js";
import { exactOf, exactPoint } from "../points/exact.js";
import { Origin, type Point } from "../points/point.js";
import { Frontier, frontierOf, peak, rightEnd } from "./frontier.js";
import { piece } from "./piece.js";

/** The map from p to shift + scale · p, coordinate by coordinate. No coordinate of the scale may be negative. */
export class Affine {
  private readonly shift: Point;
  private readonly scale: Point;
  /** If a scale is 0, all of a frontier lands on or under the image of one of its ends. */
  private readonly onlyPoint: ((frontier: Frontier) => Point) | undefined;
  private inverse: Affine | undefined;
  /** Asking twice in a row gives one object, which settles the ties between the two by identity. */
  private lastSource: Frontier | undefined;
  private lastImage: Frontier | undefined;

  constructor(shift: Point, scale: Point) {
    const { x, y } = exactOf(scale);
    if (x.n < 0n || y.n < 0n) throw new RangeError("a scale must not be negative");
    this.shift = shift;
    this.scale = scale;
    this.onlyPoint = x.n === 0n ? peak : y.n === 0n ? rightEnd : undefined;
  }

  /** The image of a point. */
  apply(point: Point): Point {
    return move(point, this.shift, this.scale);
  }

  /** The frontier of the images of a frontier's points. */
  image(frontier: Frontier): Frontier {
    if (frontier.size === 0) return frontier;
    if (frontier !== this.lastSource) {
      this.lastImage = this.onlyPoint
        ? frontierOf(this.apply(this.onlyPoint(frontier)))
        : this.moveAll(frontier);
      this.lastSource = frontier;
    }
    return this.lastImage as Frontier;
  }

  /** Where a point of `image(source)` came from. */
  undo(point: Point, source: Frontier): Point {
    if (this.onlyPoint) return this.onlyPoint(source);
    if (point.origin === Origin.moved && point.b === this.shift && point.c === this.scale) return point.a;
    return (this.inverse ??= this.invert()).apply(point);
  }

  private moveAll({ pieces, knownConcave }: Frontier): Frontier {
    let last: Point | undefined;
    let lastImage: Point | undefined;
    const images = pieces.map(({ from, to, end }) => {
      const movedTo = this.apply(to);
      const movedFrom = from === to ? movedTo : from === last ? (lastImage as Point) : this.apply(from);
      last = end;
      lastImage = end === to ? movedTo : this.apply(end);
      return piece(movedFrom, movedTo, lastImage);
    });
    return new Frontier(images, knownConcave);
  }

  private invert(): Affine {
    const [shift, scale] = [exactOf(this.shift), exactOf(this.scale)];
    return new Affine(
      exactPoint(negate(divide(shift.x, scale.x)), negate(divide(shift.y, scale.y))),
      exactPoint(divide(one, scale.x), divide(one, scale.y)),
    );
  }
}

const unscaled = exactPoint(one, one);

/** The map that adds to every y. */
export function lift(height: Rational): Affine {
  return new Affine(exactPoint(zero, height), unscaled);
}
