// What the browser keeps. Where storage is blocked or full, it lasts until the page is closed.

const unsaved = new Map();

export function recall(name, otherwise = null) {
  try {
    return unsaved.get(name) ?? JSON.parse(localStorage.getItem(`sitecalc.${name}`)) ?? otherwise;
  } catch {
    return otherwise;
  }
}

export function remember(name, value) {
  try {
    localStorage.setItem(`sitecalc.${name}`, JSON.stringify(value));
    unsaved.delete(name);
  } catch {
    unsaved.set(name, value);
  }
}
