// A source's table, as printed, with the cells that were used and those that an erratum corrects.

import { button, element, isolated } from "./dom.js";
import { ordered, say } from "./words.js";

const ROWS_AT_ONCE = 8;
const UNITS = { degC: "°C", deg: "°", pcs: "" };

export function table(entry, cells) {
  const { language } = entry;
  const isFilled = ({ name, place }) =>
    entry.rows.some((each) => each[place] !== null) || entry.corrections.some(({ column }) => column === name);
  const columns = entry.columns.map((column, place) => ({ ...column, place })).filter(isFilled);
  const rows = entry.rows.map((_, number) => row(entry, columns, number, cells));
  const used = new Set(cells.map(([number]) => number));
  const folded = used.size > 0 && rows.length > ROWS_AT_ONCE;
  const unfold = ({ currentTarget }) => {
    for (const each of rows) each.hidden = false;
    currentTarget.previousElementSibling.focus();
    currentTarget.remove();
  };
  rows.forEach((each, number) => (each.hidden = folded && !used.has(number)));
  const head = element("thead", {}, element("tr", {}, columns.map((column) => heading(column, language))));
  const region = { class: "table", role: "region", tabindex: "0", "aria-labelledby": "entry-title" };
  return [
    used.size > 0 && element("p", { class: "place" }, say("cells_used", language)),
    element("div", region, element("table", {}, head, element("tbody", {}, rows))),
    folded && button({ onclick: unfold }, say("all_rows", language, { count: rows.length })),
  ];
}

function heading({ label, unit, shown }, language) {
  const written = !shown && (UNITS[unit] ?? unit.replace(/[234]$/, (power) => "²³⁴"[power - 2]));
  return element("th", { scope: "col" }, ordered(label, language), written && element("small", {}, isolated(written)));
}

function row(entry, columns, number, cells) {
  const cell = (column) => {
    const printed = isolated(written(entry.rows[number][column.place], column, entry));
    if (column.key) return element("th", { scope: "row" }, printed);
    const correction = entry.corrections.find((each) => each.row === number && each.column === column.name);
    const content = correction ? corrected(printed, correction, column, entry) : printed;
    const isUsed = cells.some(([usedRow, name]) => usedRow === number && name === column.name);
    return element("td", { class: isUsed && "used" }, isUsed ? element("mark", {}, content) : content);
  };
  return element("tr", {}, columns.map(cell));
}

function corrected(printed, correction, column, entry) {
  const note = element("sup", {}, `⚠${entry.errata.findIndex(({ id }) => id === correction.erratum) + 1}`);
  if (correction.used === correction.printed) return [printed, note];
  return [element("del", {}, printed), " ", element("ins", {}, isolated(written(correction.used, column, entry))), note];
}

function written(value, column, entry) {
  if (Array.isArray(value)) return value.map((each) => written(each, column, entry)).join(" / ");
  if (value === null) return column.key ? say("any", entry.language) : "–";
  if (typeof value === "boolean") return say(value ? "affirmative" : "negative", entry.language);
  if (typeof value === "string") return entry.labels[value] ?? value;
  return (column.shown ?? "{}").replace("{}", String(value).replace(".", say("number_marks", entry.language)[0]));
}
