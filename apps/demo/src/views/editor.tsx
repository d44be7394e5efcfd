import { json } from "@codemirror/lang-json";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { Annotation, Compartment, type Extension, type Text } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { formatProblem, type Problem } from "@sse/model";
import { basicSetup, EditorView } from "codemirror";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { editText } from "../state/editing.js";
import { about, problems, status, text } from "../state/store.js";
import { afterPause, flush } from "../state/typing.js";

/** Past this many characters, text is neither coloured nor wrapped, and typing waits longer to be read. */
const longText = 500_000;

const fromOutside = Annotation.define<boolean>();
const byContent = new Compartment();
const colours = HighlightStyle.define([
  { tag: tags.propertyName, color: "var(--sse-muted)" },
  { tag: tags.string, color: "var(--sse-play)" },
  { tag: tags.number, color: "var(--sse-hull)", fontWeight: "bold" },
]);

function extensionsFor(content: string): Extension {
  if (content.length > longText) return [];
  return [EditorView.lineWrapping, /^\s*\{/.test(content) ? json() : []];
}

/** The word or string at a problem's place. */
function locate(doc: Text, { place }: Problem): { from: number; to: number } {
  const line = doc.line(Math.min(place.line ?? 1, doc.lines));
  const from = Math.min(line.from + (place.column ?? 1) - 1, line.to);
  const word = /^("[^"]*"|[\w./+-]+|.)/.exec(doc.sliceString(from, Math.min(from + 200, line.to)));
  return { from, to: from + (word?.[0].length ?? 0) };
}

/** The game's text, with its mistakes and warnings marked where they are. */
export function Editor(): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  /** The text that the editor and the page last agreed on, and whether newer typing is waiting to be sent. */
  const sync = useRef<{ text?: string; isTyping?: boolean }>({}).current;
  const errors = status.value === "unread" || status.value === "unsolved" ? problems.value : [];
  const warnings = status.value === "unread" ? [] : (about.value?.warnings ?? []);

  useEffect(() => {
    const listener = EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (!docChanged || transactions.some((each) => each.annotation(fromOutside))) return;
      sync.isTyping = true;
      afterPause(state.doc.length > longText ? 800 : 250, () => {
        sync.isTyping = false;
        editText((sync.text = state.doc.toString()));
      });
    });
    const named = EditorView.contentAttributes.of({ "aria-label": "The game as text" });
    const extensions = [
      basicSetup,
      syntaxHighlighting(colours),
      lintGutter(),
      byContent.of([]),
      listener,
      named,
    ];
    const view = (editor.current = new EditorView({ parent: holder.current as HTMLElement, extensions }));
    return () => {
      flush();
      view.destroy();
    };
  }, []);

  useEffect(() => {
    const view = editor.current as EditorView;
    const content = text.value ?? "";
    view.dispatch({ effects: byContent.reconfigure(extensionsFor(content)) });
    if (content === sync.text || sync.isTyping) return;
    sync.text = content;
    const { length } = view.state.doc;
    view.dispatch({
      changes: { from: 0, to: length, insert: content },
      selection: { anchor: 0 },
      scrollIntoView: true,
      annotations: [fromOutside.of(true)],
    });
  }, [text.value]);

  useEffect(() => {
    const view = editor.current as EditorView;
    if (status.value === "working" || sync.isTyping) return;
    const mark = (list: readonly Problem[], severity: Diagnostic["severity"]): Diagnostic[] =>
      list
        .filter(({ place }) => place.line !== undefined)
        .map((problem) => ({ ...locate(view.state.doc, problem), severity, message: problem.message }));
    view.dispatch(setDiagnostics(view.state, [...mark(errors, "error"), ...mark(warnings, "warning")]));
  }, [status.value, problems.value, about.value]);

  const jumpTo = (problem: Problem): void => {
    const view = editor.current as EditorView;
    const { from, to } = locate(view.state.doc, problem);
    view.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
    view.focus();
  };
  return (
    <>
      {text.value === undefined && <p class="hint">This file is too large for the editor, or is not text.</p>}
      <div class="editor" ref={holder} hidden={text.value === undefined} />
      <ul class="marks">
        {[...errors, ...warnings].map((problem, index) => (
          <li key={index}>
            <button class={index < errors.length ? "link strays" : "link"} onClick={() => jumpTo(problem)}>
              {formatProblem(problem)}
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
