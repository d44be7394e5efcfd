import { concepts, type Concept, type Solution } from "@sse/model";

/** The answers, each with the best machine of any poorer concept and the least bound of any richer one. */
export function tightened(answers: Partial<Record<Concept, Solution>>): Partial<Record<Concept, Solution>> {
  const solved = concepts.flatMap((concept) => answers[concept] ?? []);
  return Object.fromEntries(
    solved.map((own, k) => {
      const best = solved.slice(0, k).reduce((a, b) => (b.value.leader.gt(a.value.leader) ? b : a), own);
      const upperBound = solved
        .slice(k)
        .reduce((least, next) => (next.upperBound.lt(least) ? next.upperBound : least), own.upperBound);
      const { concept, frontier, frontierBound } = own;
      return [concept, { ...best, concept, upperBound, frontier, ...(frontierBound && { frontierBound }) }];
    }),
  );
}
