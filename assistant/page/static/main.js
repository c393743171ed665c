// Starting the page, and showing the view that the address names.

import { askForKey } from "./api.js";
import { showLatest, startChat } from "./chat.js";
import { byId, element } from "./dom.js";
import { errataView, sourcesView } from "./library.js";
import { recall } from "./memory.js";

const VIEWS = new Map([["#sources", sourcesView], ["#errata", errataView]]);
const YEAR_SECONDS = 365 * 86400;

async function showView() {
  const address = location.hash;
  const [name, query] = address.split("?");
  const view = VIEWS.get(name);
  const library = byId("library-view");
  for (const link of document.querySelectorAll(".top nav a")) {
    link.setAttribute("aria-current", link.hash === (view ? name : "#chat") ? "page" : "false");
  }
  byId("entry").close();
  byId("chat-view").hidden = Boolean(view);
  library.hidden = !view;
  if (!view) return showLatest();
  const problem = (error) => element("p", { class: "problem", role: "alert" }, error.message);
  const content = await view(new URLSearchParams(query)).catch(problem);
  if (location.hash !== address) return;
  library.replaceChildren(element("div", {}, content));
  library.querySelector("h1")?.focus();
  scrollTo(0, 0);
}

byId("language").addEventListener("change", ({ target }) => {
  document.cookie = `language=${target.value}; max-age=${YEAR_SECONDS}; samesite=lax`;
  location.search = `language=${target.value}`;
});
addEventListener("hashchange", showView);
history.scrollRestoration = "manual";
if ("keysSet" in document.body.dataset && !recall("key")) await askForKey();
startChat();
showView();
