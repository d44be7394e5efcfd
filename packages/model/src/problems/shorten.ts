import { printable } from "./text.js";

/** The most stretches that are kept between a name's two ends. Names that these cannot tell apart get a number. */
const mostWindows = 2;
const leastLength = 12;

/**
 * A function that makes names printable and at most `longest` characters long (12 or more), and never gives two
 * different names the same text. It keeps a name's ends, and the parts in which it differs from others in `names`.
 * `names` is read only once a name has to be changed, so it may be a long generator.
 */
export function shortener(names: Iterable<string>, longest = 36): (name: string) => string {
  const room = Math.max(Math.floor(longest), leastLength);
  const fits = (name: string): boolean => name.length <= room && printable(name) === name;
  const given = new Map<string, string>();
  const taken = new Set<string>();
  const repeats = new Map<string, number>();
  let alike: Map<string, string[]> | undefined;

  /** The names that need changing, grouped by their ends. Those that fit keep their text. */
  function survey(): Map<string, string[]> {
    const groups = new Map<string, string[]>();
    for (const name of names) {
      if (!fits(name)) {
        const text = printable(name);
        const key = excerpt(text, [], room);
        if (!groups.get(key)?.push(text)) groups.set(key, [text]);
      } else if (looksChanged(name) && !given.has(name)) {
        given.set(name, name);
        taken.add(name);
      }
    }
    return groups;
  }

  return (name) => {
    if (fits(name) && !looksChanged(name)) return name;
    alike ??= survey();
    const known = given.get(name);
    if (known !== undefined) return known;
    const text = printable(name);
    const windows = differences(text, alike.get(excerpt(text, [], room)) ?? [], room);
    const wanted = excerpt(text, windows, room);
    let short = wanted;
    while (taken.has(short)) {
      const number = (repeats.get(wanted) ?? 1) + 1;
      repeats.set(wanted, number);
      short = `${slice(wanted, 0, room - String(number).length - 2)}…#${number}`;
    }
    given.set(name, short);
    taken.add(short);
    return short;
  };
}

/** Every changed name has one of these marks, so a name with neither can be left as it is. */
function looksChanged(name: string): boolean {
  return name.includes("…") || name.includes("\\u");
}

/** The offsets at which the text must be shown, to tell it from its rivals. */
function differences(text: string, rivals: readonly string[], room: number): number[] {
  const windows: number[] = [];
  let others = rivals.filter((rival) => rival !== text);
  while (others.length > 0 && windows.length < mostWindows) {
    windows.push(others.reduce((least, rival) => sharedStart(text, rival, least), text.length));
    const shown = excerpt(text, windows, room);
    others = others.filter((rival) => excerpt(rival, windows, room) === shown);
  }
  return windows;
}

function sharedStart(a: string, b: string, most: number): number {
  let length = 0;
  while (length < most && a[length] === b[length]) length++;
  return length;
}

/** The text's two ends and a stretch around each offset, with an ellipsis for each gap. */
function excerpt(text: string, windows: readonly number[], room: number): string {
  if (text.length <= room) return text;
  const share = Math.floor((room - windows.length - 1) / (windows.length + 2));
  const starts = [...windows.map((at) => at - Math.floor(share / 3)), text.length - share];
  let shown = "";
  let [from, to] = [0, share];
  for (const start of starts) {
    if (start > to) {
      shown += `${slice(text, from, to)}…`;
      from = start;
    }
    to = Math.max(to, start + share);
  }
  return shown + slice(text, from, to);
}

/** A character of two code units that the cut would split is dropped. */
function slice(text: string, from: number, to: number): string {
  return text.slice(from, to).replace(/^\p{Cs}|\p{Cs}$/gu, "");
}
