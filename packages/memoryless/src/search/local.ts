import type { Work } from "@sse/model/methods";
import type { Arc } from "../process/process.js";
import { roughOdds, type RoughProfile } from "../values/rough.js";
import type { Incumbent } from "./incumbent.js";
import { greedy } from "./starts.js";

/** What a unit of the follower's payoff is worth to a greedy leader, in typical payments. */
const prices = [1, 1 / 4, 4, -1];

/** So many other choices of the follower are tried for each commitment, the most rewarding first. */
const mostEnticements = 12;

/** Climbs from the best commitment so far, from some others, and from the best with one of the follower's choices changed. */
export function* searchLocally(
  incumbent: Incumbent,
  starts: RoughProfile[],
  hasWork: () => boolean,
): Work<void> {
  const { process, meter } = incumbent;
  const exchange = process.payments.leader.typical / process.payments.follower.typical;
  const best = (): RoughProfile => incumbent.responseTo(roughOdds(incumbent.profile.odds));
  const makers = [
    best,
    ...starts.map((start) => () => start),
    ...prices.map((price) => () => greedy(process, price * exchange, meter)),
  ];
  for (const make of makers) {
    if (!hasWork()) return;
    incumbent.climb(make(), 1, hasWork);
    yield;
  }
  for (let tried; tried !== incumbent.profile && hasWork();) {
    tried = incumbent.profile;
    const profile = best();
    for (const { node, edge } of enticements(profile)) {
      if (tried !== incumbent.profile || !hasWork()) break;
      const other = profile.copy();
      other.choose(node, edge);
      incumbent.climb(other, 1, hasWork);
      yield;
    }
  }
}

/** The follower's other choices on the path: those that would pay the leader most, then those that are costly to deter. */
function enticements(profile: RoughProfile): Arc[] {
  const { process, values } = profile;
  const flows = new Float64Array(process.size);
  flows[process.root] = 1;
  profile.spreader("leader")(flows);
  const gainOf = ({ node, edge }: Arc): number =>
    flows[node] * (profile.worth("leader", edge) - values.leader[node]);
  const rivals = profile
    .rivalsAt([...process.schedule.order].filter((node) => flows[node] > 0))
    .map((arc) => ({ ...arc, gain: gainOf(arc) }))
    .filter(
      ({ node, edge, gain }) => gain > 0 || profile.compare("follower", edge, profile.choice(node)) === 0,
    );
  return rivals.sort((a, b) => b.gain - a.gain).slice(0, mostEnticements);
}
