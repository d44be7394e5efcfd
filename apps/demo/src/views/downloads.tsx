import { formatProblem } from "@sse/model";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { about, around, notice, ready, selected, solver, source, stage } from "../state/store.js";
import type { Download } from "../worker/engine.js";

const files: readonly { name: Download; text: string; solved?: true }[] = [
  { name: "game.json", text: "Game (JSON)" },
  { name: "game.efg", text: "Game (Gambit .efg)" },
  { name: "solution.json", text: "Solution (JSON)", solved: true },
  { name: "rules.csv", text: "Rules (CSV)", solved: true },
  { name: "machine.svg", text: "Machine (SVG)", solved: true },
  { name: "game.svg", text: "Picture (SVG)" },
  { name: "game.dot", text: "Picture (DOT)" },
  { name: "frontier.svg", text: "Selected node’s frontier (SVG)", solved: true },
];

/** Has the worker write a file, and saves it. */
export async function download(name: Download): Promise<void> {
  const node = selected.value ?? about.value?.root ?? "";
  const { value, problems } = await solver.work("writing", (engine) => engine.file(name, node, around.value));
  if (problems) {
    notice.value = `Not saved: ${formatProblem(problems[0])}`;
    return;
  }
  const stem = "example" in source.value ? source.value.example : source.value.name.replace(/\.\w+$/, "");
  save(value, `${stem}.${name.replace("game.", "")}`);
}

/** Hands a file to the browser. */
export function save(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The menu of files to save. */
export function Downloads(): JSX.Element {
  const menu = useRef<HTMLDivElement>(null);
  return (
    <>
      <button popovertarget="downloads">Download</button>
      <div id="downloads" popover="auto" ref={menu}>
        {files.map(({ name, text, solved }) => (
          <button
            key={name}
            disabled={solved ? stage.value !== "solved" : !ready.value}
            onClick={() => {
              menu.current?.hidePopover();
              void download(name);
            }}
          >
            {text}
          </button>
        ))}
      </div>
    </>
  );
}
