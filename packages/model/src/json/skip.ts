import { fromCodes } from "../problems/text.js";
import type { Scanner } from "./scanner.js";
import { backslash, closeList, closeObject, openList, openObject, quoteMark } from "./syntax.js";

/** Steps past a value of any kind and depth. If it `warns`, a bad escape in a text gets a warning. */
export function skipValue(json: Scanner, warns = true): void {
  // The lists open outside all objects, and then in each open object. Counting them keeps "[[[[…" cheap.
  const listsOpen = [0];
  for (;;) {
    const byte = json.peek();
    if (byte === openList && json.enter(closeList)) listsOpen[listsOpen.length - 1]++;
    else if (byte === openObject && json.enter(closeObject)) listsOpen.push(0);
    else {
      if (byte === quoteMark) skipString(json, warns);
      else if (byte !== openList && byte !== openObject && json.shortInteger() === undefined) json.word();
      if (!toNextElement(json, listsOpen)) return;
    }
    if (listsOpen[listsOpen.length - 1] > 0) continue;
    json.expectKey();
    skipString(json, warns);
    json.passColon();
  }
}

function skipString(json: Scanner, warns: boolean): void {
  const start = json.at;
  if (json.passString() || !warns) return;
  const bytes = json.bytes.subarray(0, json.at);
  for (let at = bytes.indexOf(backslash, start); at >= 0; at = bytes.indexOf(backslash, at + 2)) {
    if (/^(["\\/bfnrt]|u[\da-fA-F]{4})/.test(fromCodes(bytes, at + 1, Math.min(at + 6, json.at)))) continue;
    return json.source.log.warn(
      "escape",
      "this text has a backslash that starts no escape, so other programs will refuse the file",
      start,
    );
  }
}

/** Closes brackets until a comma leads on, and tells whether one did. */
function toNextElement(json: Scanner, listsOpen: number[]): boolean {
  for (;;) {
    const top = listsOpen.length - 1;
    if (top === 0 && listsOpen[0] === 0) return false;
    if (json.more(listsOpen[top] > 0 ? closeList : closeObject)) return true;
    if (listsOpen[top] > 0) listsOpen[top]--;
    else listsOpen.pop();
  }
}
