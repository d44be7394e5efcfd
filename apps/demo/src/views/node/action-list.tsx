import { parseNumber, SseError } from "@sse/model";
import type { JSX } from "preact";
import type { Timing } from "../../state/editing.js";
import type { ActionFields } from "../../worker/node-fields.js";
import { Entry } from "../entry.js";
import { AmountFields, DiscountFields, NumberField } from "./fields.js";

interface Props {
  readonly actions: readonly ActionFields[];
  readonly isChance: boolean;
  /** Whether the last edit was not applied. */
  readonly isRejected: boolean;
  readonly onChange: (actions: readonly ActionFields[], timing: Timing) => void;
}

/** Whether the probabilities are all numbers, and their sum is not 1. One that is no number is marked by itself. */
function hasWrongSum(actions: readonly ActionFields[]): boolean {
  try {
    const odds = actions.map(({ probability }) => parseNumber(probability.trim() || 0));
    return !odds.reduce((sum, share) => sum.add(share), parseNumber(0)).equals(1);
  } catch (error) {
    if (error instanceof SseError) return false;
    throw error;
  }
}

/** A node's actions, each with its target, its reward and its discount. */
export function ActionList({ actions, isChance, isRejected, onChange }: Props): JSX.Element {
  const oddsAreWrong = isChance && isRejected && hasWrongSum(actions);
  return (
    <>
      {actions.map((action, index) => {
        const of = `action ${index + 1}`;
        const change = (changes: Partial<ActionFields>, timing: Timing = "typed"): void =>
          onChange(actions.with(index, { ...action, ...changes }), timing);
        return (
          <div class="action" key={index}>
            <div class="fields">
              <label>
                Action
                <input
                  aria-label={`Name of ${of}`}
                  value={action.name}
                  placeholder={action.to}
                  onInput={({ currentTarget }) => change({ name: currentTarget.value })}
                />
              </label>
              {/* A half-typed id would make a new leaf, so a target counts only once it is entered. */}
              <label>
                Leads to
                <Entry
                  aria-label={`Target of ${of}`}
                  value={action.to}
                  onEnter={(to) => change({ to }, "now")}
                />
              </label>
              {isChance && (
                <NumberField
                  name={`Probability of ${of}`}
                  caption="Probability"
                  isShare
                  isSuspect={oddsAreWrong}
                  value={action.probability}
                  onInput={(probability) => change({ probability })}
                />
              )}
              <button
                class="remove"
                aria-label={`Remove ${of}`}
                disabled={actions.length === 1}
                onClick={() => onChange(actions.toSpliced(index, 1), "now")}
              >
                ×
              </button>
            </div>
            <div class="fields">
              <AmountFields of={of} effect={action} onInput={change} />
              <DiscountFields of={of} effect={action} onInput={change} />
            </div>
          </div>
        );
      })}
    </>
  );
}
