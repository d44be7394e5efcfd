import { catalogue } from "@sse/games";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { open } from "../state/actions.js";
import { copyLink } from "../state/link.js";
import { source } from "../state/store.js";
import { Downloads } from "./downloads.js";

/** Opens a file that the visitor chose or dropped. */
export function openFile(file: File | undefined): void {
  if (file) open({ name: file.name, leader: 1, content: file });
}

/** Follows the system until it is pressed. */
function ThemeSwitch(): JSX.Element {
  const [dark, setDark] = useState(matchMedia("(prefers-color-scheme: dark)").matches);
  const flip = (): void => {
    document.documentElement.dataset.theme = dark ? "light" : "dark";
    setDark(!dark);
  };
  return (
    <button class="theme" aria-label="Dark theme" title="Light or dark" aria-pressed={dark} onClick={flip}>
      <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
        <circle cx="8" cy="8" r="6.5" fill="none" stroke="currentColor" stroke-width="1.5" />
        <path d="M8 1.5a6.5 6.5 0 0 1 0 13z" fill="currentColor" />
      </svg>
    </button>
  );
}

/** The ways in and out: examples, files, downloads and links. */
export function Header(): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const given = source.value;
  const listed = "example" in given && catalogue.some(({ name }) => name === given.example);
  return (
    <header>
      <h1>
        sse <span>Stackelberg equilibria with memory</span>
      </h1>
      <select
        aria-label="Example"
        value={listed ? given.example : ""}
        onChange={({ currentTarget }) => open({ example: currentTarget.value, parameters: {} })}
      >
        {!listed && (
          <option value="" disabled>
            Your own game
          </option>
        )}
        {catalogue.map(({ name, title }) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
      </select>
      <div class="tools">
        <button onClick={() => chooser.current?.click()}>Open file</button>
        <input
          ref={chooser}
          type="file"
          hidden
          onChange={({ currentTarget }) => {
            openFile(currentTarget.files?.[0]);
            currentTarget.value = "";
          }}
        />
        <Downloads />
        <button onClick={copyLink}>Copy link</button>
        <ThemeSwitch />
      </div>
    </header>
  );
}
