// What a citation opens: a clause, an erratum, or a table with the cells that were used.

import { call, sources } from "./api.js";
import { button, byId, element, isolated } from "./dom.js";
import { table } from "./table.js";
import { ordered, say, spokenIn } from "./words.js";

/** `cells` are row numbers and columns in the given `version` of the source. */
export async function openEntry(id, language, { cells = [], version } = {}) {
  const dialog = byId("entry");
  const show = (title, ...content) => {
    const close = button({ onclick: () => dialog.close() }, say("close", language));
    const heading = element("header", {}, element("h2", { id: "entry-title" }, title), close);
    dialog.replaceChildren(element("div", spokenIn(language), heading, content));
    if (dialog.open) close.focus();
    else dialog.showModal();
  };
  dialog.onclick = ({ target }) => target === dialog && dialog.close();
  try {
    const path = id.split("/").map(encodeURIComponent).join("/");
    const [entry, listed] = await Promise.all([call(`v1/clauses/${path}?language=${language}`), sources(language)]);
    const source = listed.find((candidate) => candidate.id === entry.source);
    const changed = Boolean(version && source && source.version !== version);
    const note = changed && element("p", { class: "warning" }, say("source_changed", language));
    show(ordered(entry.title, language), placeOf(entry), note, bodyOf({ ...entry, language }, changed ? [] : cells));
    dialog.querySelector("td.used")?.scrollIntoView({ block: "nearest", inline: "center" });
  } catch (error) {
    show(id, element("p", { class: "problem" }, error.message));
  }
}

export function quoted({ id, source, locator, text }, language) {
  const place = element("span", {}, isolated(source), ", ", isolated(locator));
  const caption = element("figcaption", {}, element("b", {}, ordered(say("quotation", language), language)));
  caption.append(button({ class: "link", onclick: () => openEntry(id, language) }, place));
  return element("figure", { class: "quotation" }, element("blockquote", { dir: "auto" }, text), caption);
}

export function placeOf({ source_name: name, edition, locator, language }) {
  const dated = edition && [` · ${say("edition", language)}: `, isolated(edition)];
  return element("p", { class: "place" }, isolated(name), ", ", isolated(locator), dated);
}

export function erratum({ printed, used, text, unsafe, language }) {
  const figure = (key, value) => [element("dt", {}, say(key, language)), element("dd", { lang: "en" }, isolated(value))];
  return [
    element("p", {}, unsafe && element("span", { class: "mark" }, say("unsafe", language)), " ", ordered(text, language)),
    element("dl", { class: "figures" }, figure("printed", printed), figure("used", used)),
  ];
}

function bodyOf(entry, cells) {
  const { kind, text, language, original, errata = [] } = entry;
  const warning = (key) => element("p", { class: "warning" }, ordered(say(key, language), language));
  const beside = (each, index) => {
    const title = `${say("sheet.erratum", language)} ${index + 1} · ${ordered(each.title, language)}`;
    return element("aside", { class: "warning" }, element("h3", {}, title), erratum(each));
  };
  if (kind === "passage") {
    const passage = element("blockquote", { dir: "auto" }, text);
    return [warning("quotation"), entry.superseded && warning("superseded"), errata.map(beside), passage];
  }
  return [
    entry.unconfirmed && warning("unconfirmed"),
    kind === "table" && table(entry, cells),
    errata.map(beside),
    kind === "erratum" ? erratum(entry) : text && element("p", { class: "text" }, ordered(text, language)),
    original && quoted(original, language),
  ];
}
