// Takes problems in: examples, files, and what is pasted. The server does the reading.

/** @import { Draft, Problem, Source } from "./types.js" */
/** @import { Workspace } from "./workspace.js" */
import { JSON_TYPE, read } from "./api.js";
import { button, byId, focusCell, inputById, notify } from "./dom.js";
import { jsonDraft, toDraft } from "./draft.js";
import { fillPayoffs, fitsGrid } from "./grid.js";

const EXAMPLES = [
  {
    file: "product-launch.csv",
    title: "Product launch",
    story: "A firm has a new design. Each number is an option's profit in one state of demand.",
  },
  { file: "harvest.json", title: "Harvest", story: "A farmer must sow before knowing the weather." },
  { file: "lawsuit.json", title: "Lawsuit", story: "Settle now, or go to court?" },
  { file: "clinic-draws.csv", title: "Clinic", story: "A simulation drew the benefit of four ways to run a clinic." },
  { file: "oil-well.json", title: "Oil well", story: "Drill now, walk away, or pay for a survey and then decide?" },
  { file: "flood-defence.json", title: "Flood defence", story: "Three forecasts disagree about a town's floods." },
  { file: "spare-parts.json", title: "Spare parts", story: "Just 14 observations tell how often a part fails." },
  { file: "bakery-stock.json", title: "Bakery", story: "How many loaves to bake, when 72 to 78 sell on average?" },
  { file: "plant-size.csv", title: "Plant size", story: "Two statements are all that is known of demand." },
  { file: "power-mix.json", title: "Power mix", story: "How much wind and sun should a grid build?" },
];

/** What a new table and a new tree start from. @type {Record<string, Problem>} */
const TEMPLATES = {
  "new-table": {
    states: ["it goes well", "it goes badly"],
    options: [{ name: "take the risk", utilities: [100, -50] }, { name: "play safe", utilities: [10, 10] }],
    belief: { distributions: [[0.5, 0.5]] },
  },
  "new-tree": {
    tree: {
      decide: [
        {
          name: "take the risk",
          chance: [{ name: "it goes well", probability: 0.5, reward: 100 }, { name: "it goes badly", reward: -50 }],
        },
        { name: "play safe", reward: 10 },
      ],
    },
  },
};

/** Counts the imports begun, so that a slow one cannot replace a later one. */
let imports = 0;

/** @param {Workspace} workspace */
export function connectImports(workspace) {
  byId("examples").append(
    ...EXAMPLES.map(({ file, title }) => button({ "data-file": file }, () => openExample(workspace, file), title)),
  );
  for (const [id, problem] of Object.entries(TEMPLATES)) {
    byId(id).addEventListener("click", () => open(workspace, "", async () => ({ draft: toDraft(problem), notes: [] })));
  }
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
    return { ...loaded, draft: { ...loaded.draft, source: undefined, example: file } };
  });
}

/**
 * @param {Workspace} workspace
 * @param {File[]} files
 */
function openFiles(workspace, files) {
  if (files.length > 1) notify("The page holds one problem, so give it one file.");
  if (files.length !== 1) return;
  scrollTo(0, 0);
  open(workspace, files[0].name, () => load(files[0], files[0].name));
}

/**
 * Reads a table again, under other flags.
 * @param {Workspace} workspace
 * @param {Source} source
 * @param {Source["flags"]} flags
 */
export function reread(workspace, { content, name }, flags) {
  return open(workspace, name || "What you pasted", () => loadTable(content, name, flags));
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
    workspace.change((draft) => fillPayoffs(draft, block, top, left));
    focusCell(cell);
  } else {
    scrollTo(0, 0);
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
      const cause = /** @type {Error} */ (error).message.replace(/^The body /, "It ");
      notify(`${source} could not be read, and nothing has changed. ${cause}`);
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
  if (!isJson) return loadTable(content, name, []);
  const json = await content.text();
  const { problem, notes = [], error } = await read(JSON_TYPE, json);
  if (problem) return { draft: toDraft(named(problem, name)), notes };
  // Wrong JSON opens as it is, to be mended in the editor, unless another program wrote it.
  if (json.includes('"SilverDecisions"')) throw new Error(error);
  return { draft: jsonDraft(json), notes };
}

/**
 * @param {Blob} content
 * @param {string} name
 * @param {Source["flags"]} flags
 * @returns {ReturnType<typeof load>}
 */
async function loadTable(content, name, flags) {
  // The server tells a workbook from text by its content.
  const { problem, notes = [], error = "", table: reading = null } = await read("text/csv", content, flags);
  if (!problem && !reading) throw new Error(error);
  const source = { content, name, flags, reading, notes, refusal: problem ? "" : error };
  return { draft: { ...toDraft(problem ? named(problem, name) : {}), source }, notes: [] };
}

/**
 * @param {Problem} problem
 * @param {string} fileName
 */
function named(problem, fileName) {
  return { id: fileName.replace(/\.\w+$/, "") || undefined, ...problem };
}
