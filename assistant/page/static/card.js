// One answer as a card: the verdict at a glance, then buttons for what its text lists.

import { sources } from "./api.js";
import { button, element, isolated } from "./dom.js";
import { openEntry, quoted } from "./entry.js";
import { prose } from "./prose.js";
import { reportButton } from "./report.js";
import { ordered, say, spokenIn } from "./words.js";

const CITATIONS_SHOWN = 2;

/** `composer` has `send(message)` and `prompt(start, hint)`. */
export function card(answer, composer) {
  const cited = answer.citations.filter(({ id }) => !answer.quotations.some((quotation) => quotation.id === id));
  return element(
    "article",
    { class: `card ${answer.verdict ?? answer.status}`, ...spokenIn(answer.language) },
    prose(answer),
    answer.quotations.map((quotation) => quoted(quotation, answer.language)),
    answer.options.length > 0 && choices(answer.options, answer.language, composer),
    answer.assumptions.length > 0 && assumptions(answer, composer),
    element("footer", {}, answer.status === "answered" && sheetLink(answer), reportButton(answer)),
    cited.length > 0 && citations(cited, answer),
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

function citations(cited, { language, versions }) {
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
