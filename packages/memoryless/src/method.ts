import { hasSecrets, quote } from "@sse/model";
import { Objection, type Method } from "@sse/model/methods";

/** Local search for the commitment, and branch and bound for its certificate, as a method for `@sse/solve`. */
export const stationary: Method = {
  name: "stationary",
  objection(game, concept) {
    if (concept !== "memoryless")
      return new Objection(
        `the method "stationary" solves "memoryless", and not ${quote(concept)}`,
        "use @sse/solve",
      );
    const reason =
      '"memoryless" does not apply to a game with secrets, since the leader may not know the node';
    return hasSecrets(game) ? new Objection(reason, 'use "memory"') : undefined;
  },
  load: async () => (await import("./solve.js")).loadSolver(),
};
