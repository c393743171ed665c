// Calling the API, and asking for a key when it wants one.

import { byId } from "./dom.js";
import { recall, remember } from "./memory.js";
import { pageLanguage, say } from "./words.js";

const PATIENCE_MS = 120_000;
const sourcesByLanguage = new Map();
let keyPrompt = null;

/** Throws an error whose message is fit to show. */
export async function call(path, body) {
  for (;;) {
    const response = await send(path, body);
    if (response.status === 401 && (await askForKey())) continue;
    if (response.status === 204) return null;
    const content = await response.json().catch(() => null);
    if (response.ok && content) return content;
    throw new Error(content?.message ?? say("offline"));
  }
}

/** The table of contents, fetched once for each language. */
export function sources(language) {
  if (!sourcesByLanguage.has(language)) {
    const fetching = call(`v1/sources?language=${language}`);
    fetching.catch(() => sourcesByLanguage.delete(language));
    sourcesByLanguage.set(language, fetching);
  }
  return sourcesByLanguage.get(language);
}

/** Resolves to whether a key was given. Requests that are refused together share one prompt. */
export function askForKey() {
  keyPrompt ??= new Promise((resolve) => {
    const dialog = byId("key");
    const form = dialog.querySelector("form");
    const closed = () => {
      const given = dialog.returnValue === "given";
      if (given) remember("key", form.elements.key.value.trim());
      form.reset();
      keyPrompt = null;
      resolve(given);
    };
    dialog.querySelector(".problem").textContent = recall("key") ? say("key_refused") : "";
    dialog.returnValue = "";
    dialog.addEventListener("close", closed, { once: true });
    dialog.showModal();
  });
  return keyPrompt;
}

async function send(path, body) {
  const headers = { "Accept-Language": pageLanguage };
  if (recall("key")) headers.Authorization = `Bearer ${recall("key")}`;
  if (body) headers["Content-Type"] = "application/json";
  const signal = AbortSignal.timeout(PATIENCE_MS);
  try {
    return await fetch(path, { method: body ? "POST" : "GET", headers, body: JSON.stringify(body), signal });
  } catch {
    throw new Error(say("offline"));
  }
}
