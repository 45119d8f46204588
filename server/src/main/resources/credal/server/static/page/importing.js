// Takes problems in: examples, files, and what is pasted. The server does the reading.

/** @import { Draft } from "./types.js" */
/** @import { Workspace } from "./workspace.js" */
import { JSON_TYPE, read } from "./api.js";
import { button, byId, focusCell, inputById, notify } from "./dom.js";
import { fillPayoffs, fitsGrid, toGrid } from "./grid.js";
import { toText } from "./json-text.js";

const EXAMPLES = [
  {
    file: "product-launch.csv",
    title: "Product launch",
    story: "A firm has a new design. Each number is an option's profit in one state of demand.",
  },
  { file: "harvest.json", title: "Harvest", story: "A farmer must sow before knowing the weather." },
  { file: "oil-well.json", title: "Oil well", story: "Drill now, walk away, or pay for a survey and then decide?" },
  { file: "flood-defence.json", title: "Flood defence", story: "Three forecasts disagree about a town's floods." },
  { file: "spare-parts.json", title: "Spare parts", story: "Just 14 observations tell how often a part fails." },
  { file: "power-mix.json", title: "Power mix", story: "How much wind and sun should a grid build?" },
];

/** Counts the imports begun, so that a slow one cannot replace a later one. */
let imports = 0;

/** @param {Workspace} workspace */
export function connectImports(workspace) {
  byId("examples").append(
    ...EXAMPLES.map(({ file, title }) => button({ "data-file": file }, () => openExample(workspace, file), title)),
  );
  const picker = inputById("file");
  byId("open").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    openFiles(workspace, [...(picker.files ?? [])]);
    picker.value = "";
  });
  document.addEventListener("paste", (event) => paste(workspace, event));
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop") openFiles(workspace, [...event.dataTransfer.files]);
    });
  }
}

/** @param {Draft} draft */
export function drawExample({ example }) {
  for (const choice of byId("examples").querySelectorAll("button")) {
    choice.setAttribute("aria-pressed", String(choice.dataset.file === example));
  }
  byId("story").textContent = EXAMPLES.find(({ file }) => file === example)?.story ?? "";
}

/**
 * @param {Workspace} workspace
 * @param {string} file
 */
export function openExample(workspace, file = EXAMPLES[0].file) {
  return open(workspace, "The example", async () => {
    const loaded = await load(await (await fetch(`examples/${file}`)).blob(), file);
    return { ...loaded, draft: { ...loaded.draft, example: file } };
  });
}

/**
 * @param {Workspace} workspace
 * @param {File[]} files
 */
function openFiles(workspace, files) {
  if (files.length > 1) notify("The page holds one problem, so give it one file.");
  if (files.length === 1) open(workspace, files[0].name, () => load(files[0], files[0].name));
}

/**
 * @param {Workspace} workspace
 * @param {ClipboardEvent} event
 */
function paste(workspace, event) {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  const target = event.target instanceof HTMLElement ? event.target : document.body;
  const isForEditor = target.id === "json" && !/^[^{["]*[^\s{["]\t/.test(text);
  const isWhole = /[\t\n]/.test(text.trim()) || text.startsWith("{");
  if (isForEditor || !isWhole) return;
  event.preventDefault();
  const cell = target.dataset.cell ?? "";
  const block = text.replace(/[\r\n]+$/, "").split(/\r?\n/).map((line) => line.split("\t"));
  const isPayoffsAlone = block.every((row) => /^\P{L}*\d/u.test(row[0]));
  if (cell.startsWith("payoff-") && isPayoffsAlone && fitsGrid(block)) {
    const [top, left] = cell.split("-").slice(1).map(Number);
    workspace.changeGrid((grid) => fillPayoffs(grid, block, top, left));
    focusCell(cell);
  } else {
    open(workspace, "What you pasted", () => load(new Blob([text]), ""));
  }
}

/**
 * @param {Workspace} workspace
 * @param {string} source what to call it in a message
 * @param {() => ReturnType<typeof load>} loading
 */
async function open(workspace, source, loading) {
  const number = ++imports;
  try {
    const { draft, notes } = await loading();
    if (number === imports) {
      notify(notes.join("\n"));
      workspace.replace(draft);
    }
  } catch (error) {
    // The form for the token speaks for itself.
    if (byId("token-form").hidden) {
      notify(`${source} could not be read, and nothing has changed. ${/** @type {Error} */ (error).message}`);
    }
  }
}

/**
 * @param {Blob} content
 * @param {string} name the file's, or none
 * @returns {Promise<{draft: Draft, notes: string[]}>}
 */
async function load(content, name) {
  const isJson = /\.jsonl?$/i.test(name) || /^\s*(?:\[\s*)?\{/.test(await content.slice(0, 1000).text());
  const json = isJson ? await content.text() : "";
  try {
    // The server tells a workbook from text by its content.
    const { problem, notes } = await read(isJson ? JSON_TYPE : "text/csv", isJson ? json : content);
    const named = { id: name.replace(/\.\w+$/, "") || undefined, ...problem };
    const grid = toGrid(named);
    const draft =
      typeof grid === "string" ? { grid: null, json: json || toText(named), whyJson: grid } : { grid, json: "" };
    return { draft, notes };
  } catch (error) {
    // Wrong JSON opens as it is, to be mended in the editor.
    if (isJson) return { draft: { grid: null, json }, notes: [] };
    throw error;
  }
}
