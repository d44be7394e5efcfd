import { parseXml, XmlElement, type XmlDocument } from "@rgrove/parse-xml";
import { type Source, wholeFile } from "../files/source.js";
import { printable } from "../problems/text.js";

const notGambit =
  "this is XML or HTML, but no Gambit workspace (.gbt), which holds an <efgfile> or an <nfgfile>; if it is a web page about the game, save the file that it shows";

/** The `.efg` or `.nfg` text inside a `.gbt` file, on the lines where it stands there. */
export function unwrapWorkspace(source: Source): string {
  const text = source.text(0, source.bytes.length);
  const opening = /<[en]fgfile[\s>]/.exec(text);
  if (!opening) source.fail(notGambit, wholeFile, "unsupported");
  // Gambit writes the game's text as it is, so an ampersand in a title is not always escaped.
  const escaped = text.trimStart().replace(/&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-f]+);)/gi, "&amp;");
  const pending: (XmlDocument | XmlElement)[] = [parse(source, escaped)];
  for (const element of pending) {
    if (element instanceof XmlElement && /^[en]fgfile$/.test(element.name))
      return text.slice(0, opening.index).replace(/[^\n]/g, "") + element.text;
    for (const child of element.children) if (child instanceof XmlElement) pending.push(child);
  }
  return source.fail(notGambit, wholeFile, "unsupported");
}

function parse(source: Source, text: string): XmlDocument {
  try {
    return parseXml(text);
  } catch (error) {
    const cause =
      error instanceof RangeError
        ? "it is nested too deeply"
        : printable((error as Error).message.split("\n")[0]);
    return source.fail(
      `this Gambit workspace is not well-formed XML: ${cause}; export the game as .efg or .nfg`,
      wholeFile,
    );
  }
}
