import { negate, one } from "@sse/arithmetic";
import type { Decision, Sequence } from "../exact/decisions.js";
import { addForm, type Form } from "../forms.js";
import { limits, TooLarge, type StagePlan } from "./stage.js";

/** How many plans there are from a sequence on, how many ways to play it at all, and the most deviations from a plan. */
interface Census {
  plans: number;
  ways: number;
  deviations: number;
}

/** How many forms a stage's plans take. Throws {@link TooLarge} if they are too many; `where` names the stage. */
export function countPlans(root: Sequence, where: string): number {
  const { plans, deviations } = census(root);
  if (plans > limits.plans) throw new TooLarge(`the follower has over ${limits.plans} plans ${where}`);
  if (deviations > limits.deviations)
    throw new TooLarge(`the follower has over ${limits.deviations} ways to deviate from a plan ${where}`);
  return plans * (1 + deviations);
}

function census({ decisions }: Sequence): Census {
  const total = { plans: 1, ways: 1, deviations: 0 };
  for (const { options, asked, isDetached } of decisions) {
    const parts = options.map(census);
    const ways = parts.reduce((sum, part) => sum + part.ways, 0);
    const wanted = asked === undefined ? parts : [parts[asked]];
    total.plans *= wanted.reduce((sum, part) => sum + part.plans, 0);
    total.ways = Math.min(total.ways * (isDetached ? 1 : ways), Number.MAX_SAFE_INTEGER);
    total.deviations += wanted.reduce((most, part) => Math.max(most, part.deviations + ways - part.ways), 0);
  }
  return total;
}

/** Every plan that the leader may want to ask for, from a sequence on. */
export function plansFrom({ follower, leader, decisions }: Sequence): StagePlan[] {
  let plans: StagePlan[] = [{ follower, leader, incentives: [] }];
  for (const decision of decisions) {
    const endings = plansAt(decision);
    plans = plans.flatMap((plan) =>
      endings.map((ending) => ({
        follower: decision.isDetached ? plan.follower : sum(plan.follower, ending.follower),
        leader: sum(plan.leader, ending.leader),
        incentives: [...plan.incentives, ...ending.incentives],
      })),
    );
  }
  return plans;
}

function plansAt({ options, asked }: Decision): StagePlan[] {
  return (asked === undefined ? options : [options[asked]]).flatMap((option) => {
    const deviations = options.filter((other) => other !== option).flatMap(payoffsFrom);
    return plansFrom(option).map((plan) => {
      const losses = deviations.map((deviation) => addForm(new Map(plan.follower), deviation, negate(one)));
      return { ...plan, incentives: [...plan.incentives, ...losses.filter((loss) => loss.size > 0)] };
    });
  });
}

/** The follower's payoff from each way to play on. */
function payoffsFrom({ follower, decisions }: Sequence): Form[] {
  let payoffs = [follower];
  for (const { options, isDetached } of decisions) {
    if (isDetached) continue;
    const endings = options.flatMap(payoffsFrom);
    payoffs = payoffs.flatMap((payoff) => endings.map((ending) => sum(payoff, ending)));
  }
  return payoffs;
}

function sum(a: Form, b: Form): Form {
  return addForm(new Map(a), b);
}
