import { usesInfosets, type Game } from "@sse/model";
import type { Decision, FollowerResponse, FollowerType } from "@sse/simulate";
import { groupBy } from "../text/groups.js";
import { andMore, few, opening, table, wrap, type Line } from "../text/layout.js";
import { namesOf } from "../text/names.js";
import { decimal, payoffColumns } from "../text/numbers.js";
import { oddsColumn } from "../text/odds.js";

/** What keeps the account of many types, or of a long plan, short. */
const mostTypes = 10;
const mostDecisions = 8;
const mostInRow = 3;
const mostSeen = 4;
const mostRead = 60;

/** What one type does, in a few words: its choices if they are few, and otherwise how often it plays each action. */
function conduct(game: Game, type: FollowerType, decisions: readonly Decision[]): string {
  const { quoted } = namesOf(game);
  const actions = type.actions.filter(({ player }) => player === "follower");
  const own = decisions.filter(({ seen }) => seen[0] === type.name);
  if (actions.length === 0) return "has no move";
  if (actions.length === 1) return `${own.length > 1 ? "always " : ""}${quoted(actions[0].action)}`;
  const choices = own.map(({ seen, action }, k) => {
    const last = seen[seen.length - 1];
    const isNews = seen.length > 1 && last !== own[k - 1]?.action;
    return quoted(action) + (isNews ? ` after ${quoted(last)}` : "");
  });
  if (own.length > 0 && own.length <= mostInRow) return choices.join(", ");
  const totals = actions
    .toSorted((a, b) => b.times.compare(a.times))
    .map(({ action, times }) => `${quoted(action)} ×${decimal(times, 3).replace("≈", "")}`);
  return few(totals, mostInRow - 1, "other action").join(", ");
}

/** The follower's types, which chance deals at the start and keeps from the leader. */
export function typesOf({ types }: FollowerResponse): FollowerType[] {
  return types.filter(({ secretFrom }) => secretFrom === "leader");
}

/** What each type does, and what both players get against it. */
export function describeTypes(game: Game, response: FollowerResponse): Line[] {
  const types = typesOf(response);
  const { quoted, player } = namesOf(game);
  const shown = types.slice(0, mostTypes);
  const priors = oddsColumn(shown.map(({ probability }) => probability));
  const [leader, follower] = payoffColumns(shown.map(({ value }) => value));
  const rows = shown.map((type, k) => [
    ...[quoted(type.name), priors[k], leader[k], follower[k]],
    conduct(game, type, response.decisions),
  ]);
  return [
    `What each type of ${player("follower").replace(/^the /, "")} does and gets`,
    ...table([["type", "probability", "leader", "follower", "plays"], ...rows]),
    ...andMore(types.length - shown.length, "type"),
  ];
}

/** How a sentence on a choice starts. With information sets, the last thing seen is the label of the present one. */
function occasion(game: Game, seen: readonly string[]): string {
  const told = [...(seen.length > mostSeen ? ["…"] : []), ...seen.slice(-mostSeen).map(namesOf(game).quoted)];
  if (told.length === 0) return "";
  if (!usesInfosets(game, "follower")) return `After ${told.join(", ")}, it`;
  return `At ${told.pop()}${told.length > 0 ? ` (after ${told.join(", ")})` : ""}, it`;
}

/** The follower's choices in play, by what it has seen of the others. Its own earlier moves go without saying. */
export function describeDecisions(game: Game, { decisions }: FollowerResponse): Line[] {
  const { quoted, player } = namesOf(game);
  const follower = opening(player("follower"));
  if (decisions.length === 0) return wrap(`${follower} has no choice to make in play.`);
  const first = decisions.slice(0, mostRead);
  const isOwn = (seen: readonly string[], at: number): boolean =>
    first.some(
      (own) =>
        own.seen.length === at && own.action === seen[at] && own.seen.every((name, k) => name === seen[k]),
    );
  const byNews = groupBy(first, ({ seen }) => JSON.stringify(seen.filter((_, at) => !isOwn(seen, at))));
  const lines = [...byNews].slice(0, mostDecisions).flatMap(([key, inRow]) => {
    const news = JSON.parse(key) as string[];
    const when = occasion(game, news) || (byNews.size > 1 ? "At first it" : "It");
    const actions = few(
      inRow.map(({ action }) => quoted(action)),
      mostSeen,
      "more move",
    );
    return wrap(`${when} plays ${actions.join(", then ")}.`, 2, 4);
  });
  const isWhole = byNews.size <= mostDecisions && decisions.length <= mostRead;
  const more = isWhole ? [] : ['  … and so on; "sse odds" says how often it plays each action.'];
  return [`${follower}'s best response`, ...lines, ...more];
}
