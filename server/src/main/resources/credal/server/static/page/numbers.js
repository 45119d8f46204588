// Numbers as people type and read them.

export const SIDES = /** @type {const} */ (["lower", "upper"]);

const DECIMAL = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;

/**
 * Returns NaN for all but a plain number. "1,234" is refused, since it has two readings.
 * @param {string} text
 */
export function parseNumber(text) {
  const plain = text.trim().replace("−", "-");
  return DECIMAL.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : NaN;
}

/**
 * Returns the probability, or NaN. It moves the point, as dividing by 100 would round twice.
 * @param {string} text
 */
export function parsePercent(text) {
  const digits = text.replace(/%\s*$/, "").trim();
  const percent = parseNumber(digits);
  if (!(percent >= 0 && percent <= 100)) return NaN;
  const [mantissa, exponent = "0"] = digits.toLowerCase().split("e");
  return Number(`${mantissa}e${Number(exponent) - 2}`);
}

/**
 * Returns text that `parsePercent` reads as exactly this probability.
 * @param {number} probability
 */
export function exactPercent(probability) {
  const [mantissa, exponent] = String(probability).split("e");
  if (exponent) return `${mantissa}e${Number(exponent) + 2}`;
  const [whole, fraction = ""] = mantissa.split(".");
  const hundredths = Number(whole + fraction.padEnd(2, "0").slice(0, 2));
  return fraction.length > 2 ? `${hundredths}.${fraction.slice(2)}` : String(hundredths);
}

/** @param {number} value */
export function readable(value) {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e12)) return d3.format(".3~e")(value);
  return d3.format(size >= 1000 ? ",.0f" : ".4~r")(value);
}

/** @param {number} probability */
export function readablePercent(probability) {
  return d3.format(".3~p")(probability < 1e-12 ? 0 : probability);
}

/**
 * @param {number} lower
 * @param {number} upper
 * @param {(value: number) => string} format
 */
export function readableRange(lower, upper, format = readable) {
  return format(lower) === format(upper) ? format(lower) : `${format(lower)} to ${format(upper)}`;
}

/** @param {[number, number]} range */
export function readablePercents([lower, upper]) {
  return readableRange(lower, upper, readablePercent).replace("% to ", "–");
}

/**
 * Rounds a factor of doubt down to two digits, or to as many as keep it above a lesser one.
 * @param {number} factor
 * @param {number} lesser
 */
export function readableFactor(factor, lesser = 1) {
  const roundings = d3.range(2, 7).map((digits) => {
    const scale = 10 ** (digits - 1 - Math.floor(Math.log10(factor)));
    return Math.floor(factor * scale + 1e-9) / scale;
  });
  return d3.format(",.6~r")(roundings.find((rounded) => rounded > lesser) ?? factor);
}

/**
 * Reads "30%", "0.3", "1/3" or a range such as "20-40%". Numbers over 1 are percentages.
 * @param {string} text
 * @returns {[number, number] | null} null if it is none of these
 */
export function parseRange(text) {
  const ends = text.split(/(?<!e)-|–|\bto\b/i);
  const isPercent = text.includes("%") || ends.some((end) => parseNumber(end) > 1);
  const [lower, upper = lower] = ends.map((end) => {
    const fraction = /^\s*(\d+)\/(\d+)\s*$/.exec(end);
    if (fraction) return Number(fraction[1]) / Number(fraction[2]);
    return isPercent ? parsePercent(end) : parseNumber(end);
  });
  return ends.length <= 2 && lower >= 0 && lower <= upper && upper <= 1 ? [lower, upper] : null;
}

/**
 * Returns text that `parseRange` reads as exactly this range.
 * @param {[number, number]} range
 */
export function exactRange([lower, upper]) {
  return `${lower === upper ? "" : `${exactPercent(lower)}–`}${exactPercent(upper)}%`;
}
