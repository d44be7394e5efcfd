import type { JSX } from "preact";

/** In a report, only the rows of tables have two spaces in a row. */
const isRow = (line: string): boolean => /\S {2}/.test(line);

function Section({ lines: [heading, ...lines] }: { lines: string[] }): JSX.Element {
  if (lines.length === 0) return <p class="line">{heading}</p>;
  const rows = lines.filter(isRow);
  return (
    <>
      <h3>{heading}</h3>
      {rows.length > 0 && <pre>{rows.map((row) => row.slice(2)).join("\n")}</pre>}
      {lines.map(
        (line, index) =>
          !isRow(line) && (
            <p key={index} class="line">
              {line}
            </p>
          ),
      )}
    </>
  );
}

/** One of `@sse/report`'s accounts, reflowed for a page. Its first section names the game, as the page already does. */
export function Report({ text }: { text: string }): JSX.Element {
  const unwrapped = text
    .trimEnd()
    .replace(/\n {4,}(\S.*)/g, (line, rest: string) => (isRow(rest) ? line : ` ${rest}`));
  const [, ...sections] = unwrapped.split("\n\n");
  return (
    <div class="report">
      {sections.map((section, index) => (
        <Section key={index} lines={section.split("\n")} />
      ))}
    </div>
  );
}
