import type { JSX } from "preact";
import { isFullWindow, showsMachine, stage } from "../../state/store.js";
import type { Viewport } from "./viewport.js";

/** What the picture shows and how large. It stands above the picture, so that it covers none of it. */
export function Toolbar({
  viewport,
  isPartial,
}: {
  viewport: () => Viewport | null;
  isPartial: boolean;
}): JSX.Element {
  return (
    <div class="toolbar">
      <button aria-pressed={!showsMachine.value} onClick={() => (showsMachine.value = false)}>
        Game
      </button>
      <button
        aria-pressed={showsMachine.value}
        disabled={stage.value === "unsolved"}
        onClick={() => (showsMachine.value = true)}
      >
        Machine
      </button>
      <small>{isPartial && "There is more: drag, or press Fit."}</small>
      <button aria-label="Zoom in" onClick={() => viewport()?.zoomBy(1.25)}>
        +
      </button>
      <button aria-label="Zoom out" onClick={() => viewport()?.zoomBy(0.8)}>
        −
      </button>
      <button onClick={() => viewport()?.fit()}>Fit</button>
      <button onClick={() => (isFullWindow.value = !isFullWindow.value)}>
        {isFullWindow.value ? "Close" : "Full window"}
      </button>
    </div>
  );
}
