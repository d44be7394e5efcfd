import { type AnyProfile, Fraction, type Game, type Payoff, type ProgressOptions, tableOf } from "@sse/model";
import { andMore, type Line, table, wrap } from "../text/layout.js";
import { mediumColumn, payoffColumns } from "../text/numbers.js";
import { answerTable, mostRows, playOf, type RoundPlay } from "./answers.js";
import { namer } from "./names.js";

/** The follower's best few actions show why it answers as it does. */
const mostAnswers = 6;

function describeLottery({ leader }: RoundPlay): Line[] {
  const shown = [...leader].sort(([, a], [, b]) => b.compare(a)).slice(0, mostRows);
  const name = namer([...leader.keys()]);
  const odds = mediumColumn(shown.map(([, probability]) => probability));
  return [
    "The leader commits to",
    ...table([["probability", "action"], ...shown.map(([action], k) => [odds[k], name(action)])]),
    ...andMore(leader.size - shown.length, "action"),
  ];
}

/** What each of the follower's actions would pay against the lottery, the best for it first. */
function describeAnswer(game: Game, { leader, answers: [{ action }] }: RoundPlay): Line[] {
  const { rows, columns } = tableOf(game, game.root);
  const played = rows.filter(({ name }) => leader.has(name));
  const worth = (at: number, player: keyof Payoff): Fraction =>
    played.reduce(
      (sum, { name, cells }) =>
        sum.add((cells[at] as { payoff: Payoff }).payoff[player].mul(leader.get(name) ?? 0)),
      new Fraction(0),
    );
  const options = columns
    .map((name, at) => ({ name, leader: worth(at, "leader"), follower: worth(at, "follower") }))
    .sort((a, b) => b.follower.compare(a.follower) || Number(b.name === action) - Number(a.name === action));
  const shown = options.slice(0, mostAnswers);
  const [own, other] = payoffColumns(shown);
  const name = namer(columns);
  const isTie =
    options[1]?.follower.equals(options[0].follower) && !options[1].leader.equals(options[0].leader);
  return [
    `The follower answers with ${name(action)}`,
    ...table([
      ["leader", "follower", "if it plays"],
      ...shown.map((each, k) => [own[k], other[k], name(each.name)]),
    ]),
    ...andMore(options.length - shown.length, "action", ", no better for it"),
    ...(isTie ? wrap("Where it is indifferent, it does what is best for the leader.", 2) : []),
  ];
}

/** The odds in a matrix that is played once, and the answer of the follower or of each of its types. */
export function describeMatrixPlay(game: Game, profile: AnyProfile, options: ProgressOptions): Line[][] {
  const play = playOf(game, profile, options);
  if (play.answers[0].name === "") return [describeLottery(play), describeAnswer(game, play)];
  const name = namer(play.answers.map(({ action }) => action));
  return [
    describeLottery(play),
    ["How each type answers", ...answerTable(play.answers, ["leader", "follower", "plays"], name)],
  ];
}
