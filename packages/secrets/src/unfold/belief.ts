import { compare, one, type Rational } from "@sse/arithmetic";
import type { Weights } from "./weights.js";

/** Where play may be, as triples in a row: a node, the follower's history, and a weight. */
export type Particles = number[];

/** The same particles in one order, with those that differ only in weight made one. */
export function merged(particles: Particles, weights: Weights): Particles {
  const order = (a: number, b: number): number =>
    particles[a + 1] - particles[b + 1] || particles[a] - particles[b];
  let sorted = 3;
  while (sorted < particles.length && order(sorted - 3, sorted) < 0) sorted += 3;
  if (sorted >= particles.length) return particles;
  const indices = Array.from({ length: particles.length / 3 }, (_, k) => 3 * k).sort(order);
  const result: Particles = [];
  indices.forEach((at, k) => {
    if (k > 0 && order(indices[k - 1], at) === 0)
      result.push(weights.sum(result.pop() as number, particles[at + 2]));
    else result.push(particles[at], particles[at + 1], particles[at + 2]);
  });
  return result;
}

/** Scales particles so that the largest weight is 1, and returns the factor taken out. Beliefs in proportion then merge. */
export function normalise(particles: Particles, weights: Weights): Rational {
  let unit = particles[2];
  for (let at = 5; at < particles.length; at += 3) {
    if (particles[at] !== particles[at - 3] && compare(weights.size(particles[at]), weights.size(unit)) > 0)
      unit = particles[at];
  }
  if (weights.size(unit) !== one)
    for (let at = 2; at < particles.length; at += 3) particles[at] = weights.relative(particles[at], unit);
  return weights.size(unit);
}

/** The different beliefs, numbered in the order in which they were first met. */
export class Beliefs {
  readonly all: { readonly particles: Int32Array; readonly trail: number }[] = [];
  readonly #byHash = new Map<number, number[]>();

  /** The number of a belief. Beliefs with different trails are kept apart. */
  number(particles: Particles, trail: number): number {
    let hash = trail;
    for (const part of particles) hash = Math.imul(hash ^ (hash >>> 15), 0x9e3779b1) + part;
    const alike = this.#byHash.get((hash &= 0x3fffffff)) ?? [];
    for (const number of alike) {
      const known = this.all[number];
      if (known.trail !== trail || known.particles.length !== particles.length) continue;
      if (particles.every((part, at) => part === known.particles[at])) return number;
    }
    this.#byHash.set(hash, [...alike, this.all.length]);
    return this.all.push({ particles: new Int32Array(particles), trail }) - 1;
  }
}
