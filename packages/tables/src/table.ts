import type { Fraction, Game, NumberLike, Payoff, ReadGameOptions } from "@sse/model";

/** What every reader of tables takes. */
export interface TableOptions extends ReadGameOptions {
  /** `guards` for targets; `periods` and `discount` for the other shapes. Any other is an error. */
  readonly parameters?: Readonly<Record<string, NumberLike>>;
}

/** What parts the cells of a table's text. */
export type Separator = "commas" | "semicolons" | "tabs" | "bars" | "spaces" | "brackets";

/** A secret type of the follower, or of the attacker. */
export interface TableType {
  readonly name: string;
  readonly prior: Fraction;
}

/** What tables of every shape have. */
export interface TableBase {
  /** Absent if the table came as arrays. */
  readonly separator?: Separator;
  readonly hasDecimalCommas: boolean;
  /** What was not read, such as `the column "Remarks"`. The text is printable. */
  readonly leftOut: readonly string[];
  /** Empty if the table has none. */
  readonly types: readonly TableType[];
  /** 1 if the rows, or the defender, lead in the game; 2 if the columns, or the attacker, do. */
  readonly leader: 1 | 2;
}

/** The actions of a matrix, and the state in which it is played. A table with no states has one, named "". */
export interface TableState {
  readonly name: string;
  readonly rows: readonly string[];
  readonly columns: readonly string[];
}

/** A table of one matrix, or of one for each type and state. Its game holds the payoffs. */
export interface MatrixTable extends TableBase {
  readonly shape: "pairs" | "two grids" | "one grid" | "list";
  /** Play starts in the first. */
  readonly states: readonly TableState[];
  /** The most times that a matrix is played. It is `Infinity` if only the table's own `next` ends play, or nothing does. */
  readonly periods: number;
  readonly discount: Fraction;
}

/** What an attack on a target pays. The defender's payoff is `leader`, and the attacker's `follower`. */
export interface Stakes {
  readonly covered: Payoff;
  readonly uncovered: Payoff;
}

/** A target, with the names of the game's actions for it. */
export interface Target {
  readonly name: string;
  /** One for each type, or one alone. */
  readonly stakes: readonly Stakes[];
  /** The actions that guard it and that attack it. By all their other actions the players pass a target over. */
  readonly actions: { readonly guard: string; readonly attack: string };
}

/** A table of targets. */
export interface TargetTable extends TableBase {
  readonly shape: "targets";
  readonly targets: readonly Target[];
  /** The most targets that are covered at once. */
  readonly guards: number;
}

/** A table as it was read. Tell the two kinds apart with `table.shape === "targets"`. */
export type Table = MatrixTable | TargetTable;

/** By game. */
export const tables = new WeakMap<Game, Table>();

/** The table that this package made a game from. Any other game has none, and nor has an edited or saved copy. */
export function tableBehind(game: Game): Table | undefined {
  return tables.get(game);
}
