// An answer's text, set for reading at arm's length: a banner for each verdict, and the figures in bold.

import { element } from "./dom.js";
import { say, unordered } from "./words.js";

const LONGEST_HEADLINE = 70;
const FIGURE_AFTER_LABEL = /^(.+(?:: |：))([^:：]{0,6}\d[^:：]{0,28}(?<![.。]))$/;
const UNBREAKABLE = /(\d[\d.,]* [A-Za-z°][\w/²³⁴·]{0,6}(?!\w)|[A-Z][A-Z\d]*(?:-[A-Z\d]+){1,2})/;

export function prose(answer) {
  const { language, values } = answer;
  const lines = linesOf(answer);
  const verdictIn = (line) => ["pass", "fail"].find((verdict) => line.includes(say(verdict, language)));
  const shares = values.filter(({ name }) => name === "utilisation").map(({ value }) => value);
  const single = lines.filter(verdictIn).length === 1;
  return lines.map((line, number) => {
    const verdict = answer.verdict && verdictIn(line);
    if (verdict) return banner(line, verdict, language, single && Math.max(...shares));
    if (!line) return element("hr");
    const [, label, figure] = line.match(FIGURE_AFTER_LABEL) ?? [];
    const style = styleOf(line, language);
    if (figure && !style) return element("p", {}, unbroken(label), element("strong", {}, unbroken(figure)));
    const isHeadline = number === 0 && !style && line.length < LONGEST_HEADLINE;
    return element(isHeadline ? "h2" : "p", { class: style }, unbroken(line));
  });
}

/** Without the lines that the card shows in another way. An empty line parts two products. */
function linesOf({ text, language, options, quotations }) {
  const labels = options.map(({ label }) => label);
  const shownOtherwise = new Set([labels.join(" · "), ...labels.map((label) => `• ${label}`)]);
  const lines = text.split("\n");
  for (const quotation of quotations) {
    const quoted = unordered(say("from_your_document", language, quotation)).split("\n");
    const start = lines.findIndex((line) => unordered(line) === quoted[0]);
    if (start >= 0) lines.splice(start, quoted.length);
  }
  // Each product's assumptions stay in its paragraph, since the buttons do not say whose they are.
  const listed = lines.includes("") ? ["source"] : ["source", "assumed"];
  const isKept = (line) => !shownOtherwise.has(unordered(line)) && !listed.some((key) => opensWith(line, key, language));
  return lines.filter((line) => !line || isKept(line));
}

function opensWith(line, key, language) {
  return unordered(line).startsWith(say(key, language, { items: "\n" }).split("\n")[0]);
}

function styleOf(line, language) {
  if (unordered(line).startsWith("⚠")) return "warning";
  return ["read", "assumed"].some((key) => opensWith(line, key, language)) && "read";
}

/** With the sheet's plain tick or cross: a coloured emoji is lost on its own colour. */
function banner(line, verdict, language, utilisation) {
  const words = line.replace(say(verdict, language), say(`sheet.${verdict}`, language));
  return element("header", { class: verdict }, element("h2", {}, unbroken(words)), utilisation > 0 && bar(utilisation));
}

/** Past 100%, the whole bar is the load, and what the capacity does not fill is hatched. */
function bar(utilisation) {
  const filled = element("span");
  filled.style.width = `${Math.min(utilisation, 1 / utilisation) * 100}%`;
  return element("div", { class: utilisation > 1 ? "bar over" : "bar", "aria-hidden": "true" }, filled);
}

/** No line ends inside "15 kN" or "HI-CA". */
function unbroken(text) {
  return text.split(UNBREAKABLE).map((piece, place) => (place % 2 ? element("span", { class: "whole" }, piece) : piece));
}
