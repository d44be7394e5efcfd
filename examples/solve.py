"""Builds a game in Python, solves it with sse, and returns exact fractions. It needs only the standard library."""

from __future__ import annotations

import json
import shutil
import subprocess
import sys
from fractions import Fraction
from typing import Any, NamedTuple, Sequence


class Answer(NamedTuple):
    leader: Fraction
    follower: Fraction
    upper_bound: Fraction
    rules: list[dict[str, Any]]


def solve(game: dict[str, Any], concept: str = "memory", command: Sequence[str] = ()) -> Answer:
    """Runs `sse solve`. Numbers in the game may be ints, floats or Fractions."""
    program = list(command) or [shutil.which("sse") or "sse"]
    # Exact answers can be longer than Python reads by default.
    getattr(sys, "set_int_max_str_digits", int)(0)
    done = subprocess.run(
        [*program, "solve", "-", "--json", "--concept", concept],
        input=json.dumps(game, default=str),
        capture_output=True,
        encoding="utf-8",
    )
    if done.returncode != 0:
        raise ValueError(done.stderr.strip())
    sys.stderr.write(done.stderr)
    solution = json.loads(done.stdout)
    value = solution["value"]
    return Answer(Fraction(value["leader"]), Fraction(value["follower"]), Fraction(solution["upperBound"]), solution["rules"])


def fare_checks(fare: Fraction, fine: Fraction, cost: Fraction) -> dict[str, Any]:
    """A railway checks or trusts, and the passenger pays or dodges without seeing which."""

    def passenger(node: str, dodging: Fraction, expense: Fraction) -> dict[str, Any]:
        paid = {"pay": fare, "dodge": dodging}
        actions = [{"name": name, "to": "end", "reward": [amount - expense, -amount]} for name, amount in paid.items()]
        return {"id": node, "player": "follower", "actions": actions}

    nodes = [
        {"id": "train", "player": "leader", "hidden": True, "actions": ["check", "trust"]},
        passenger("check", fine, cost),
        passenger("trust", Fraction(0), Fraction(0)),
        {"id": "end", "payoff": [0, 0]},
    ]
    return {"format": "sse-game/2", "root": "train", "nodes": nodes}


if __name__ == "__main__":
    # Any arguments say how to start sse, as in: python3 solve.py node ../apps/cli/bin/sse.js
    answer = solve(fare_checks(Fraction(2), Fraction(10), Fraction(9)), command=sys.argv[1:])
    print(answer.leader, answer.follower)
