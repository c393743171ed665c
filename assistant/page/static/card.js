// One answer as a card: the verdict at a glance, then buttons for what its text lists.

import { sources } from "./api.js";
import { button, element, isolated } from "./dom.js";
import { openEntry } from "./entry.js";
import { reportButton } from "./report.js";
import { ordered, say, spokenIn, unordered } from "./words.js";

const CITATIONS_SHOWN = 2;

/** `composer` has `send(message)` and `prompt(start, hint)`. */
export function card(answer, composer) {
  const [headline, ...lines] = linesOf(answer);
  const utilisation = Math.max(...answer.values.filter(({ name }) => name === "utilisation").map(({ value }) => value));
  return element(
    "article",
    { class: `card ${answer.verdict ?? answer.status}`, ...spokenIn(answer.language) },
    headline &&
      element(
        "header",
        {},
        element(answer.verdict || headline.length < 70 ? "h2" : "p", {}, headline),
        answer.verdict && utilisation > 0 && bar(utilisation),
      ),
    lines.map((line) => element("p", { class: styleOf(line, answer.language) }, line)),
    answer.quotations.map((quotation) => quoted(quotation, answer.language)),
    answer.options.length > 0 && choices(answer.options, answer.language, composer),
    answer.assumptions.length > 0 && assumptions(answer, composer),
    answer.citations.length > 0 && citations(answer),
    element("footer", {}, answer.status === "answered" && sheetLink(answer), reportButton(answer)),
  );
}

/** The text, without the lines that the card shows in another way. */
function linesOf({ text, language, options, quotations }) {
  const labels = options.map(({ label }) => label);
  const shownOtherwise = new Set([
    labels.join(" · "),
    ...labels.map((label) => `• ${label}`),
    ...quotations.flatMap((quotation) => say("from_your_document", language, quotation).split("\n")),
  ]);
  const isListed = (line) => ["assumed", "source"].some((key) => opensWith(line, key, language));
  return text.split("\n").filter((line) => line && !shownOtherwise.has(unordered(line)) && !isListed(line));
}

function opensWith(line, key, language) {
  return unordered(line).startsWith(say(key, language, { items: "\n" }).split("\n")[0]);
}

function styleOf(line, language) {
  if (unordered(line).startsWith("⚠")) return "warning";
  return opensWith(line, "read", language) && "read";
}

function bar(utilisation) {
  const filled = element("span");
  filled.style.width = `${Math.min(utilisation, 1) * 100}%`;
  return element("div", { class: "bar", "aria-hidden": "true" }, filled);
}

function quoted({ source, locator, text }, language) {
  return element(
    "figure",
    { class: "quotation" },
    element("figcaption", {}, element("b", {}, say("quotation", language)), isolated(source), ", ", isolated(locator)),
    element("blockquote", { dir: "auto" }, text),
  );
}

function choices(options, language, composer) {
  const choice = ({ label, message }) => button({ onclick: () => composer.send(message) }, ordered(label, language));
  return element("fieldset", { class: "choices" }, options.map(choice));
}

function assumptions({ assumptions: assumed, language }, composer) {
  const others = element("div");
  const chips = assumed.map(({ text, label, options }) => {
    const change = ({ currentTarget: chip }) => {
      const opening = chip.getAttribute("aria-expanded") === "false";
      for (const other of chips) if (other.hasAttribute("aria-expanded")) other.setAttribute("aria-expanded", "false");
      others.replaceChildren(opening ? choices(options, language, composer) : "");
      if (opening) {
        chip.setAttribute("aria-expanded", "true");
        others.querySelector("button").focus();
      } else if (options.length === 0) {
        composer.prompt(label ? `${label} ` : "", ordered(say("say_instead", language, { assumed: text }), language));
      }
    };
    return button({ class: "chip", "aria-expanded": options.length > 0 && "false", onclick: change }, ordered(text, language));
  });
  return element("fieldset", { class: "assumptions" }, element("legend", {}, say("tap_to_change", language)), chips, others);
}

function citations({ citations: cited, language, versions }) {
  const link = (citation) => {
    const open = () => openEntry(citation.id, language, { cells: citation.cells, version: versions[citation.source] });
    const place = element("small", {}, isolated(`${citation.source}, ${citation.locator}`));
    const made = button({ class: "link", onclick: open }, place);
    sources(language).then((listed) => {
      const source = listed.find(({ id }) => id === citation.source);
      const entry = source?.entries.find(({ id }) => id === citation.id);
      if (!entry) return;
      place.replaceChildren(isolated(source.name), ", ", isolated(citation.locator));
      made.prepend(element("span", {}, ordered(entry.title, language)));
    }, () => {}); // The locator alone will do.
    return element("li", {}, made);
  };
  const links = cited.map(link);
  const folded = links.length > CITATIONS_SHOWN + 1 ? links.splice(CITATIONS_SHOWN) : [];
  const summary = element("summary", {}, say("more_sources", language, { count: folded.length }));
  return element(
    "section",
    { class: "citations" },
    element("h3", {}, say("sources", language)),
    element("ul", {}, links),
    folded.length > 0 && element("details", {}, summary, element("ul", {}, folded)),
  );
}

function sheetLink({ id, language }) {
  const href = `v1/answers/${encodeURIComponent(id)}/sheet`;
  return element("a", { class: "button", href, target: "_blank" }, say("sheet.title", language));
}
