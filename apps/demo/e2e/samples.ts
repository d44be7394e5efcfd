/**
 * The follower stays out for (0, 1), or lets the leader pick (2, 0) or (0, 2). It comes in only for 1 on average,
 * so the leader tosses a fair coin: (1, 1).
 */
export const entryJson = `{
  "format": "sse-game/1",
  "title": "Entry",
  "root": "a",
  "nodes": [
    { "id": "a", "player": "follower", "actions": ["b", "out"] },
    { "id": "b", "player": "leader", "actions": ["greedy", "kind"] },
    { "id": "greedy", "payoff": { "leader": 2, "follower": 0 } },
    { "id": "kind", "payoff": { "leader": 0, "follower": 2 } },
    { "id": "out", "payoff": { "leader": 0, "follower": 1 } }
  ]
}`;

/** The same game. If Rival leads instead, Firm answers with (2, 0), so Rival stays out and gets 1. */
export const entryEfg = `EFG 2 R "Entrée" { "Firm" "Rival" } ""
p "a" 2 1 "" { "in" "out" } 0
p "b" 1 1 "" { "greedy" "kind" } 0
t "" 1 "" { 2, 0 }
t "" 2 "" { 0, 2 }
t "" 3 "" { 0, 1 }
`;
