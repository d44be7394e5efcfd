import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { openFile, openPasted, redo, undo } from "../state/actions.js";
import { isFullWindow, isStale, notice, status, tab } from "../state/store.js";
import { Concepts } from "./concepts.js";
import { Header } from "./header/header.js";
import { Intro } from "./intro.js";
import { Panels } from "./panels.js";
import { Picture } from "./picture/picture.js";
import { Status } from "./status.js";

/** Opens a file dropped anywhere on the page, and says whether one is being dragged over it. */
function useDrop(): boolean {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const listen = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      // The editor would otherwise paste the file into its text.
      event.stopPropagation();
      setDragging(event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null));
      if (event.type === "drop") openFile(event.dataTransfer.files[0]);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const) addEventListener(type, listen, true);
  }, []);
  return dragging;
}

/** A table pasted outside the fields is opened. A single line is more likely a slip. */
function onPaste({ target, clipboardData }: ClipboardEvent): void {
  const text = clipboardData?.getData("text/plain") ?? "";
  const isInField = target instanceof Element && target.closest("input, dialog, .editor");
  if (!isInField && /\n|^\[/.test(text.trim())) openPasted(text);
}

/** Outside a dialog these keys mean the same wherever the focus is, so they are taken before any field sees them. */
function onKey(event: KeyboardEvent): void {
  if (document.querySelector("dialog[open]")) return;
  if (event.key === "Escape") isFullWindow.value = false;
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  event.stopPropagation();
  if (key === "z" && !event.shiftKey) undo();
  else redo();
}

function Notice(): JSX.Element {
  useEffect(() => {
    const timer = setTimeout(() => (notice.value = undefined), 12_000);
    return () => clearTimeout(timer);
  }, [notice.value]);
  return <div role="status">{notice.value && <p class="notice">{notice.value}</p>}</div>;
}

/** The whole page. */
export function App(): JSX.Element {
  const dragging = useDrop();
  useEffect(() => {
    addEventListener("keydown", onKey, true);
    addEventListener("paste", onPaste);
  }, []);
  return (
    <div class="app" data-status={status.value} data-tab={tab.value} data-stale={isStale.value}>
      <Header />
      <main>
        <div class="board">
          <Intro />
          <Concepts />
          <div class={isFullWindow.value ? "canvas full" : "canvas"}>
            <Picture />
            <Status />
          </div>
        </div>
        <Panels />
      </main>
      <Notice />
      {dragging && <div class="drop">Drop a table, or a game as JSON or in Gambit’s formats</div>}
    </div>
  );
}
