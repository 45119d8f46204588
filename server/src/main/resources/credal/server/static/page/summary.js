// Sums up a problem that no editor holds, such as one of many draws.

/** @import { Problem } from "./types.js" */
import { byId, element } from "./dom.js";
import { readable } from "./numbers.js";
import { counted, inWords, quoted } from "./wording.js";

const MOST_ROWS = 12;
const QUANTILES = { Least: 0, "5th percentile": 0.05, Median: 0.5, "95th percentile": 0.95, Most: 1 };

/** @param {Problem} problem */
export function drawSummary(problem) {
  const { options = [], belief: { distributions = [] } = {} } = problem;
  const size = options[0]?.utilities.length ?? 0;
  const areDraws = distributions.length === 1 && distributions[0].every((p) => p === distributions[0][0]);
  const states = counted(size, areDraws ? "equally likely outcome" : "state");
  const fields = Object.keys(problem.belief ?? {}).filter((key) => key !== "doubt" && key !== "rounding");
  byId("summary-text").textContent =
    (options.length ? `There are ${counted(options.length, "option")} and ${states}. ` : "") +
    (fields.length && !areDraws ? `The belief has ${inWords(fields.map(quoted))}. ` : "") +
    "To change this problem, edit its file or its JSON.";

  // Percentiles mean something only where the states are equally likely.
  const columns = Object.entries(QUANTILES).filter(([, share]) => areDraws || share === 0 || share === 1);
  const heads = ["Option", ...columns.map(([name]) => name)].map((name) => element("th", { scope: "col" }, name));
  const rows = options.slice(0, MOST_ROWS).map(({ name, utilities }) => {
    const cells = columns.map(([, share]) => element("td", {}, readable(d3.quantile(utilities, share) ?? NaN)));
    return element("tr", {}, element("th", { scope: "row" }, name), ...cells);
  });
  byId("summary-table").replaceChildren(
    element("thead", {}, element("tr", {}, ...heads)),
    element("tbody", {}, ...rows),
  );
  byId("more-summary").textContent = options.length > MOST_ROWS ? `These are the first ${MOST_ROWS} options.` : "";
}
