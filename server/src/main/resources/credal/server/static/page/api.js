// Talks to the server that served the page.

/** @import { Reading } from "./reading.js" */
/** @import { Problem, Result } from "./types.js" */
import { byId, inputById } from "./dom.js";

export const JSON_TYPE = "application/json";

/** The token lasts until the page is left. */
let token = "";

/** @param {() => void} onToken called when the user has given a token */
export function askForTokenWhenNeeded(onToken) {
  byId("token-form").addEventListener("submit", (event) => {
    event.preventDefault();
    token = inputById("token").value.trim().replace(/[^!-~]/g, "?");
    byId("token-form").hidden = true;
    onToken();
  });
}

/**
 * @param {string} route
 * @param {string} type
 * @param {BodyInit} body
 * @param {AbortSignal} [signal]
 */
async function post(route, type, body, signal) {
  const headers = { "Content-Type": type, ...(token ? { Authorization: `Bearer ${token}` } : {}) };
  const response = await fetch(`v1/${route}`, { method: "POST", headers, body, signal }).catch(() => {
    throw new Error("The server cannot be reached. Your work is kept in this browser.");
  });
  if (response.status === 401) byId("token-form").hidden = false;
  return response;
}

/** @param {Response} response */
function jsonOf(response) {
  return response.json().catch(() => {
    throw new Error(`The server answered with code ${response.status}, and no result.`);
  });
}

/**
 * @param {string} problem as JSON
 * @param {string} query
 * @param {AbortSignal} signal
 * @returns {Promise<Result>}
 */
export async function solve(problem, query, signal) {
  return jsonOf(await post(`solve?${query}`, JSON_TYPE, problem, signal));
}

/**
 * Returns a problem or an error, and for a table how it was read.
 * @param {string} type
 * @param {BodyInit} body
 * @param {[string, string][]} flags
 * @returns {Promise<{problem?: Problem, notes?: string[], error?: string, table?: Reading}>}
 */
export async function read(type, body, flags = []) {
  return jsonOf(await post(`read?${new URLSearchParams(flags)}`, type, body));
}

/**
 * @param {string} problem as JSON
 * @param {string} query
 */
export async function report(problem, query) {
  const response = await post(`report?${query}`, JSON_TYPE, problem);
  if (!response.ok) throw new Error((await jsonOf(response)).error);
  return response.blob();
}
