// A bank lends to a borrower who can always keep the money. What should it promise?
export const parameters = { interest: 2, discount: 0.8 };

export default ({ interest, discount }) => ({
  title: "Lending without collateral",
  players: { leader: "Bank", follower: "Borrower" },
  initial: "offer",
  key: (state) => state,
  describe: (state) =>
    state === "offer"
      ? {
          player: "leader",
          actions: [
            { name: "lend", to: "loan" },
            { name: "give a grant", to: "offer", reward: [-1, 4], discount },
            { name: "refuse", to: "offer", discount },
          ],
        }
      : {
          player: "follower",
          actions: [
            { name: "repay", to: "offer", reward: [interest, 3 - interest], discount },
            { name: "default", to: "offer", reward: [-5, 8], discount },
          ],
        },
});
