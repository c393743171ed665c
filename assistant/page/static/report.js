// "This is wrong".

import { call } from "./api.js";
import { button, byId } from "./dom.js";
import { say } from "./words.js";

export function reportButton({ id, language }) {
  const open = ({ currentTarget: pressed }) => {
    const dialog = byId("report");
    const form = dialog.querySelector("form");
    const problem = form.querySelector(".problem");
    form.reset();
    problem.textContent = "";
    form.onsubmit = async (event) => {
      if (event.submitter?.formMethod === "dialog") return;
      event.preventDefault();
      try {
        await call(`v1/answers/${encodeURIComponent(id)}/feedback`, { comment: form.elements.comment.value });
        pressed.textContent = `✓ ${say("reported", language)}`;
        dialog.close();
      } catch (error) {
        problem.textContent = error.message;
      }
    };
    dialog.showModal();
  };
  return button({ class: "quiet", onclick: open }, say("wrong", language));
}
