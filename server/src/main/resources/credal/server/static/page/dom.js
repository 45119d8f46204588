// Builds the page's elements. Text only ever goes in as text nodes, so no name can become markup.

/** @param {string} id */
export function byId(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}`);
  return found;
}

/** @param {string} id */
export function inputById(id) {
  return /** @type {HTMLInputElement} */ (byId(id));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

/**
 * @param {Record<string, string>} attributes
 * @param {() => void} onClick
 * @param {(Node | string)[]} children
 */
export function button(attributes, onClick, ...children) {
  const made = element("button", { type: "button", ...attributes }, ...children);
  made.addEventListener("click", onClick);
  return made;
}

/**
 * @param {string} label
 * @param {() => void} onClick
 */
export function removeButton(label, onClick) {
  return button({ class: "icon", "aria-label": label, title: label }, onClick, "×");
}

/**
 * Makes a field for a number.
 * @param {string} cell its name among the faults
 * @param {string} label
 * @param {string} value
 * @param {(text: string) => void} onInput
 */
export function field(cell, label, value, onInput) {
  const input = element("input", {
    "data-cell": cell,
    "aria-label": label,
    autocomplete: "off",
    spellcheck: "false",
  });
  input.value = value;
  input.addEventListener("input", () => onInput(input.value));
  return input;
}

/**
 * Makes a field for a name, which wraps where it is long but never holds a line break.
 * @param {string} cell
 * @param {string} label
 * @param {string} value
 * @param {(text: string) => void} onInput
 */
export function nameField(cell, label, value, onInput) {
  const area = element("textarea", { "data-cell": cell, "aria-label": label, rows: "1", spellcheck: "false" }, value);
  area.addEventListener("input", () => {
    if (area.value.includes("\n")) area.value = area.value.replaceAll("\n", "");
    onInput(area.value);
  });
  return area;
}

/** @param {string} cell */
export function focusCell(cell) {
  const input = document.querySelector(`[data-cell="${cell}"]`);
  if (input instanceof HTMLInputElement || input instanceof HTMLTextAreaElement) {
    input.focus();
    input.select();
  }
}

/**
 * Fills a list, unless it says the same already: a screen reader would read it out again.
 * @param {string} id
 * @param {string[]} texts
 */
export function setItems(id, texts) {
  if (byId(id).textContent !== texts.join("")) {
    byId(id).replaceChildren(...texts.map((text) => element("li", {}, text)));
  }
}

/** @param {string} text a message for the top of the page, or none */
export function notify(text) {
  byId("notice").hidden = !text;
  byId("notice-text").textContent = text;
  if (text) byId("notice").scrollIntoView({ block: "nearest" });
}
