import { concepts, type Concept, type Solution } from "@sse/model";

/** The answers, each with the best machine of any poorer concept and the least bound of any richer one. */
export function tightened<Answer extends Pick<Solution, "value" | "upperBound">>(
  answers: Partial<Record<Concept, Answer>>,
): Partial<Record<Concept, Answer>> {
  const present = concepts.filter((concept) => answers[concept]);
  const solved = present.map((concept) => answers[concept] as Answer & Partial<Solution>);
  return Object.fromEntries(
    solved.map((own, k) => {
      const best = solved.slice(0, k).reduce((a, b) => (b.value.leader.gt(a.value.leader) ? b : a), own);
      const upperBound = solved
        .slice(k)
        .reduce((least, next) => (next.upperBound.lt(least) ? next.upperBound : least), own.upperBound);
      const { frontier, frontierBound } = own;
      const concept = present[k];
      return [concept, { ...best, concept, upperBound, frontier, ...(frontierBound && { frontierBound }) }];
    }),
  );
}
