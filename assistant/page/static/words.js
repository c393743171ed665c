// The page's words, which the server puts in the page for every language.

import { byId } from "./dom.js";

const WORDS = JSON.parse(byId("words").textContent);
const LATIN_RUN = /[+−-]?[A-Za-z0-9Øα-ωΑ-Ω](?:[^\u0590-\u05ff\n,;:()"]|[,:](?=\w))*(?<=[\p{L}\p{N}%°])/gu;

export const pageLanguage = document.documentElement.lang;

export function say(key, language = pageLanguage, details = {}) {
  return WORDS[language][key].replace(/\{(\w+)\}/g, (_, name) => details[name] ?? "");
}

export const spokenIn = (language) => ({ lang: language, dir: say("direction", language) });

/** In right-to-left text, keeps each run of figures and Latin names in its own order: "12 kN", not "kN 12". */
export function ordered(text, language) {
  return say("direction", language) === "rtl" ? text.replace(LATIN_RUN, "\u2066$&\u2069") : text;
}

export const unordered = (text) => text.replace(/[\u200f\u2066\u2069]/g, "");
