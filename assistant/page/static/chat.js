// The conversation, which this device keeps between visits.

import { call } from "./api.js";
import { card } from "./card.js";
import { button, byId, element } from "./dom.js";
import { recall, remember } from "./memory.js";
import { ordered, pageLanguage, say } from "./words.js";

const ANSWERS_KEPT = 100;
const [log, field, notice] = ["log", "message", "notice"].map(byId);
const composer = { send, prompt };
let conversation = null;
let waiting = false;

export function startChat() {
  const example = (text) => button({ onclick: () => send(text) }, ordered(text, pageLanguage));
  byId("examples").append(...say("examples").split("\n").map(example));
  byId("composer").addEventListener("submit", (event) => {
    event.preventDefault();
    send(field.value);
  });
  field.addEventListener("keydown", (event) => {
    // While Chinese is being composed, Enter picks a character. Safari reports that only by the key code.
    if (event.key !== "Enter" || event.shiftKey || event.isComposing || event.keyCode === 229) return;
    event.preventDefault();
    send(field.value);
  });
  byId("new-topic").addEventListener("click", () => {
    setConversation(null);
    field.focus();
  });
  byId("clear").addEventListener("click", () => {
    if (!confirm(say("confirm_clear"))) return;
    remember("history", []);
    log.replaceChildren();
    setConversation(null);
  });
  for (const answer of recall("history", [])) log.append(exchange(answer));
  setConversation(recall("conversation"));
}

export function showLatest() {
  if (log.lastElementChild) log.lastElementChild.scrollIntoView({ block: "start" });
  else scrollTo(0, 0);
}

/** What was typed stays in the field until it has been answered, so a lost signal loses nothing. */
async function send(message) {
  if (waiting || !message.trim()) return;
  waiting = true;
  tell(say("waiting"));
  try {
    const { calculations, ...answer } = await call("v1/chat", { message, conversation_id: conversation });
    if (field.value === message) field.value = "";
    remember("history", [...recall("history", []), answer].slice(-ANSWERS_KEPT));
    const tapped = document.activeElement !== field;
    log.append(exchange(answer));
    setConversation(answer.conversation_id);
    tell("");
    // The button that was pressed is about to be disabled, and would take the keyboard's place with it.
    if (tapped) log.lastElementChild.focus({ preventScroll: true });
    showLatest();
  } catch (error) {
    tell(error.message, "problem");
  } finally {
    waiting = false;
  }
}

function prompt(start, hint) {
  tell(hint);
  if (!field.value.endsWith(start)) field.value = [field.value.trim(), start].filter(Boolean).join(", ");
  field.focus();
}

function tell(text, style = "") {
  notice.textContent = text;
  notice.className = style;
}

function exchange(answer) {
  const question = element("p", { class: "question", dir: "auto" }, ordered(answer.question, answer.language));
  const attributes = { class: "exchange", tabindex: "-1", "data-conversation": answer.conversation_id };
  return element("div", attributes, question, card(answer, composer));
}

/** Only the last answer's buttons stay live: an older one's would change a different calculation. */
function setConversation(id) {
  conversation = id;
  remember("conversation", id);
  for (const shown of log.children) {
    const next = shown.nextElementSibling;
    const ended = shown.dataset.conversation !== (next ? next.dataset.conversation : id);
    shown.classList.toggle("ends-topic", ended);
    for (const buttons of shown.querySelectorAll("fieldset")) buttons.disabled = ended || Boolean(next);
  }
  byId("welcome").hidden = log.children.length > 0;
  for (const name of ["log-title", "housekeeping"]) byId(name).hidden = log.children.length === 0;
  byId("new-topic").disabled = !id;
}
