// Searching and browsing the sources and their errata. Each view is a function of its address.

import { call, sources } from "./api.js";
import { button, element, isolated } from "./dom.js";
import { erratum, openEntry, placeOf } from "./entry.js";
import { ordered, pageLanguage, say, spokenIn } from "./words.js";

const KINDS = ["table", "clause", "erratum"];
const EXCERPT = 220;

const title = (text) => element("h1", { tabindex: "-1" }, text);

export async function sourcesView(parameters) {
  const query = parameters.get("q") ?? "";
  if (query) return [title(say("sources")), searchForm(query), await hits(query)];
  const listed = await sources(pageLanguage);
  const source = listed.find(({ id }) => id === parameters.get("source"));
  if (source) return [title(isolated(source.name)), about(source), KINDS.map((kind) => contents(source, kind))];
  const link = (each) => element("a", { href: `#sources?source=${encodeURIComponent(each.id)}` }, isolated(each.name));
  const items = listed.filter(({ entries }) => entries.length > 0).map((each) => element("li", {}, link(each), about(each)));
  return [title(say("sources")), searchForm(query), element("ul", { class: "listing" }, items)];
}

export async function errataView() {
  const bySource = new Map();
  for (const each of await call(`v1/errata?language=${pageLanguage}`)) {
    bySource.set(each.source_name, [...(bySource.get(each.source_name) ?? []), each]);
  }
  const item = (each) => element("li", {}, element("h2", {}, ordered(each.title, pageLanguage)), placeOf(each), erratum(each));
  const group = ([name, errata]) => {
    const unsafeFirst = [...errata].sort((one, other) => other.unsafe - one.unsafe);
    const summary = element("summary", {}, isolated(name), ` (${errata.length})`);
    return element("details", { class: "group" }, summary, element("ul", { class: "listing" }, unsafeFirst.map(item)));
  };
  return [title(say("errata")), element("p", {}, say("about_errata")), [...bySource].map(group)];
}

function about({ title: full, edition }) {
  return element("p", { class: "place" }, ordered(full, pageLanguage), ` · ${say("edition")}: `, isolated(edition));
}

function contents({ entries }, kind) {
  const item = (entry) => element("li", {}, opener(entry, pageLanguage, element("small", {}, isolated(entry.locator))));
  const items = entries.filter((entry) => entry.kind === kind).map(item);
  const summary = element("summary", {}, `${say(`kind.${kind}`)} (${items.length})`);
  return items.length > 0 && element("details", { class: "group", open: entries.length < 40 }, summary, element("ul", {}, items));
}

function opener({ id, title: name }, language, ...more) {
  return button({ class: "link", onclick: () => openEntry(id, language) }, element("span", {}, ordered(name, language)), more);
}

function searchForm(query) {
  const words = say("search_sources");
  const field = element("input", { type: "search", dir: "auto", value: query, placeholder: words, "aria-label": words });
  const search = (event) => {
    event.preventDefault();
    location.hash = `sources?${new URLSearchParams({ q: field.value.trim() })}`;
  };
  return element("form", { role: "search", onsubmit: search }, field, element("button", { class: "primary" }, say("search")));
}

async function hits(query) {
  const found = await call(`v1/search?${new URLSearchParams({ q: query, limit: 20 })}`);
  const item = (hit) => {
    const excerpt = hit.text.length > EXCERPT ? `${hit.text.slice(0, EXCERPT)}…` : hit.text;
    const isOwn = hit.kind === "passage";
    const text = element("p", {}, ordered(excerpt, hit.language));
    const note = isOwn && element("p", { class: "warning", ...spokenIn(pageLanguage) }, say("quotation"));
    return element("li", spokenIn(hit.language), opener(hit, isOwn ? pageLanguage : hit.language), placeOf(hit), text, note);
  };
  return found.length > 0 ? element("ul", { class: "listing" }, found.map(item)) : element("p", {}, say("nothing_found"));
}
