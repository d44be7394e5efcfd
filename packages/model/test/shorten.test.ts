import { printable, shortener } from "@sse/model";
import fc from "fast-check";
import { expect, test } from "vitest";

const filler = "-and-then-a-very-long-stretch-";

test("names that fit are kept, and the others are not even read", () => {
  const unread = { [Symbol.iterator]: () => expect.unreachable() };
  expect(shortener(unread)("port")).toBe("port");
});

test("the part that differs is kept, wherever it lies", () => {
  const names = ["north", "east"].flatMap((side) =>
    ["red", "blue"].map((colour) => ["", side, colour, ""].join(filler)),
  );
  const short = shortener(names);
  expect(short(names[0])).toMatch(/north.*red/);
  expect(short(names[3])).toMatch(/east.*blue/);
});

test("a name that spells out what another is changed to stays apart from it", () => {
  const long = filler.repeat(3);
  const names = [long, shortener([long])(long), "\u0007", "\\u0007"];
  const shown = names.map(shortener(names));
  expect(new Set(shown).size).toBe(4);
  expect([shown[1], shown[3]]).toEqual([names[1], names[3]]);
});

test("different names never come out alike, listed or not, and all are short and printable", () => {
  const piece = fc.constantFrom(filler, "a", "b", "😀", "…", "…#2", "\n", "\\u000a");
  const name = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(""));
  const property = fc.property(
    fc.uniqueArray(name, { maxLength: 40, size: "max" }),
    fc.integer({ min: 12, max: 40 }),
    fc.boolean(),
    (names, longest, listed) => {
      const short = shortener(listed ? names : [], longest);
      const shown = names.map(short);
      expect(new Set(shown).size).toBe(names.length);
      expect(names.map(short)).toEqual(shown);
      expect(shown.filter((text) => text.length > longest || printable(text) !== text)).toEqual([]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});
