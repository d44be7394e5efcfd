import { quote, SseError, type Game } from "@sse/model";

/** The actions of nodes that look alike, matched by name. */
export class Menu {
  readonly names: string[] = [];
  readonly #game: Game;
  readonly #node: number;
  #indices?: Map<string, number>;

  /** The menu of one of the nodes, which sets the order. */
  constructor(game: Game, node: number) {
    const { firstAction } = game.arrays;
    this.#game = game;
    this.#node = node;
    for (let action = firstAction[node]; action < firstAction[node + 1]; action++)
      this.names.push(game.names.actionName(action));
  }

  /** The index on the menu of an action of another such node. */
  indexOf(node: number, action: number): number {
    const { arrays, names } = this.#game;
    const [name, usual] = [names.actionName(action), action - arrays.firstAction[node]];
    const index =
      this.names[usual] === name
        ? usual
        : (this.#indices ??= new Map(this.names.map((other, at) => [other, at]))).get(name);
    if (index !== undefined && arrays.firstAction[node + 1] - arrays.firstAction[node] === this.names.length)
      return index;
    // Reading a game finds this, with the plays that show it, unless the game is too large to check.
    throw new SseError(
      "invalid-game",
      `the player cannot tell this node from ${quote(names.id(this.#node))}, so give them the same action names`,
      { node: names.id(node) },
    );
  }
}
