// A railway checks tickets on some trains, and the passenger knows only how often.
export const parameters = { fare: 2, fine: 10, cost: 9 };

export default ({ fare, fine, cost }) => ({
  title: "Fare checks",
  players: { leader: "Railway", follower: "Passenger" },
  initial: "train",
  key: (state) => state,
  describe: () => ({
    leader: ["check", "trust"],
    follower: ["pay", "dodge"],
    outcome(railway, passenger) {
      const paid = passenger === "pay" ? fare : railway === "check" ? fine : 0;
      return { payoff: { leader: paid - (railway === "check" ? cost : 0), follower: -paid } };
    },
  }),
});
