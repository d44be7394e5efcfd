import { quote } from "@sse/model";
import { Objection, type Method } from "@sse/model/methods";
import { cut } from "./stages/cut.js";

/** The method for `correlated` on games whose secrets pass, as `@sse/solve` lists it. */
export const recursiveContract: Method = {
  name: "recursive-contract",
  objection(game, concept) {
    if (concept !== "correlated")
      return new Objection(
        `a recursive contract solves "correlated", and not ${quote(concept)}`,
        "use @sse/solve",
      );
    const staged = cut(game);
    return staged instanceof Objection ? staged : undefined;
  },
  async load() {
    const { solving } = await import("./solve.js");
    return (game, _concept, budget) => solving(game, budget);
  },
};
