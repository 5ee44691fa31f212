// Highlighting for LP and MPS text. The engine does the real reading.
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";

const HEADING =
  /^(m(ax|in)(imi[sz]e|imum)?( multi-objectives)?|subject to|such that|s\.t\.|st|bounds?|generals?|gen|integers?|int|binar(y|ies)|bin|end|name|objsense|rows|columns|rhs|ranges|endata)(?=\s|$)/i;
const NAME = /^[\p{L}_@#$][\p{L}\p{M}\p{N}_.#@$,[\](){}]*/u;

const language = StreamLanguage.define({
  languageData: { commentTokens: { line: "\\" } },
  token(stream) {
    const first = stream.sol();
    if (stream.eatSpace()) return null;
    if (stream.eat("\\") || (first && stream.eat("*"))) {
      stream.skipToEnd();
      return "comment";
    }
    if (first && stream.match(HEADING)) return "keyword";
    if (stream.match(/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i)) return "number";
    if (stream.match(NAME))
      return stream.match(/^\s*:/) ? "labelName" : /^(free|inf)$/i.test(stream.current()) ? "keyword" : null;
    if (stream.match(/^[<>=≤≥]+/)) return "operator";
    stream.next();
    return null;
  },
});

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--accent)", fontWeight: "600" },
  { tag: tags.comment, color: "var(--muted)" },
  { tag: tags.number, color: "var(--green)" },
  { tag: tags.labelName, color: "var(--purple)" },
  { tag: tags.operator, fontWeight: "700" },
]);

export const modelLanguage = [language, syntaxHighlighting(colours)];
