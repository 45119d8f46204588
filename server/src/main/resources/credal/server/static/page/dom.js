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

/**
 * Makes a field for a percentage, with its sign.
 * @param {Parameters<typeof field>} details
 */
export function percentField(...details) {
  const input = field(...details);
  input.inputMode = "decimal";
  return { input, label: element("label", { class: "percent" }, input, "%") };
}

/** @param {string} cell */
export function focusCell(cell) {
  const control = document.querySelector(`[data-cell="${cell}"]`);
  if (control instanceof HTMLElement) control.focus();
  if (control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement) control.select();
}

/**
 * Leaves the same text alone: a screen reader would read it out again.
 * @param {string} id
 * @param {string} text
 */
export function setText(id, text) {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

/**
 * Fills a list, unless it says the same already.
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
