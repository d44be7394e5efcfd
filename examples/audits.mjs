// A regulator wants a firm to clean up, but an audit costs the firm less than cleaning up does.
export const parameters = { fine: 4, discount: 0.9 };

export default ({ fine, discount }) => ({
  title: "Audits",
  players: { leader: "Regulator", follower: "Firm" },
  initial: "year",
  key: (state) => state,
  describe(state) {
    const nextYear = { to: "year", discount };
    if (state === "year") {
      const clean = { name: "clean up", reward: [4, -7], ...nextYear };
      return { player: "follower", actions: [clean, { name: "pollute", to: "polluted" }] };
    }
    const audit = { name: "audit", reward: [-1, -fine], ...nextYear };
    return { player: "leader", actions: [audit, { name: "look away", ...nextYear }] };
  },
});
