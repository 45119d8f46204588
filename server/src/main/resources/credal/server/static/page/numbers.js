// Numbers as people type and read them.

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
