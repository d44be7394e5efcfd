// A firm sets a wage each year. The worker's outside offer is random, and the worker may take it for good.
export const parameters = { years: 5, output: 10, discount: 0.9 };

const offers = [4, 8];
const wages = [2, 4, 6, 8, 10];
const utility = (wage) => wage * (24 - wage);

export default ({ years, output, discount }) => ({
  title: "Keeping a worker",
  players: { leader: "Firm", follower: "Worker" },
  initial: { year: 1, step: "market" },
  key: ({ year, step, offer }) =>
    year > years ? "retired" : `${step} ${year}${offer ? ` at ${offer}` : ""}`,
  describe({ year, step, offer }) {
    if (year > years) return { payoff: { leader: 0, follower: 0 } };
    const next = (other) => ({ to: { year: year + 1, ...other }, discount });
    if (step === "market") {
      const draw = (amount) => ({
        name: `offer of ${amount}`,
        probability: "1/2",
        to: { year, step: "choice", offer: amount },
      });
      return { player: "chance", actions: offers.map(draw) };
    }
    if (step === "wage") {
      const pay = (wage) => ({
        name: `pay ${wage}`,
        reward: [output - wage, utility(wage)],
        ...next({ step: "market" }),
      });
      return { player: "leader", actions: wages.map(pay) };
    }
    const work = { name: "work elsewhere", reward: [0, utility(offer)], ...next({ step: "gone", offer }) };
    return {
      player: "follower",
      actions: step === "gone" ? [work] : [{ name: "stay", to: { year, step: "wage" } }, work],
    };
  },
});
