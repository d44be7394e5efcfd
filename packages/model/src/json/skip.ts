import type { Scanner } from "./scanner.js";
import { closeList, closeObject, openList, openObject, quoteMark } from "./syntax.js";

/** Steps past a value of any kind and depth. */
export function skipValue(json: Scanner): void {
  // The lists open outside all objects, and then in each open object. Counting them keeps "[[[[…" cheap.
  const listsOpen = [0];
  for (;;) {
    const byte = json.peek();
    if (byte === openList && json.enter(closeList)) listsOpen[listsOpen.length - 1]++;
    else if (byte === openObject && json.enter(closeObject)) listsOpen.push(0);
    else {
      if (byte === quoteMark) json.passString();
      else if (byte !== openList && byte !== openObject && json.shortInteger() === undefined) json.word();
      if (!toNextElement(json, listsOpen)) return;
    }
    if (listsOpen[listsOpen.length - 1] > 0) continue;
    json.expectKey();
    json.passString();
    json.passColon();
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
