import { readFileSync } from "node:fs";
import { marked } from "marked";

/** The text of each of a page's code blocks in this language. */
export function codeBlocks(path, language) {
  const blocks = [];
  marked.walkTokens(marked.lexer(readFileSync(path, "utf8")), (token) => {
    if (token.type === "code" && token.lang === language) blocks.push(token.text);
  });
  return blocks;
}

const logWithComments = /console\.log\(.*?\);( \/\/[^\n]*|(?:\n *\})*(?:\n *\/\/[^\n]*)*)/gs;

/** What an example says that it prints: the comment beside each `console.log`, or else the comments below it. */
export function promisedOutput(code) {
  return [...code.matchAll(logWithComments)]
    .flatMap(([, comments]) => [...comments.matchAll(/\/\/ ?(.*)/g)])
    .map(([, line]) => `${line}\n`)
    .join("");
}

/** The commands of a `console` block, each with the output shown under it. */
export function transcript(block) {
  return block
    .split(/^\$ /m)
    .slice(1)
    .map((entry) => {
      const [command, ...output] = entry.trimEnd().split("\n");
      return { command, output: output.join("\n") };
    });
}
