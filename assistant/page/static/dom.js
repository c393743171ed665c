// Building elements. Strings only ever become text nodes, so markup in a question or a document stays text.

/** `on…` attributes are listeners. A false or absent attribute or child is left out. */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) made.setAttribute(name, value === true ? "" : value);
  }
  made.append(...children.flat(Infinity).filter(Boolean));
  return made;
}

export const button = (attributes, ...children) => element("button", { type: "button", ...attributes }, children);

export const isolated = (text) => element("bdi", {}, text);

export const byId = (id) => document.getElementById(id);
