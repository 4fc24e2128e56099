// @ts-check
// Verifies each case of a file of test vectors, and prints a line of JSON with what it finds.
// It does not look at the outcome that the file expects.
import { readFileSync } from "node:fs";
import { verifiers } from "./protocols.js";

/** @typedef {import("./protocols.js").Input & {protocol: string, name: string}} Case */

if (process.argv.length !== 3) {
  console.error("usage: node main.js VECTORS.json");
  process.exit(2);
}
/** @type {{version: number, cases: Case[]}} */
const { version, cases } = JSON.parse(readFileSync(process.argv[2], "utf8"));
if (version !== 1) {
  console.error(`the vectors have version ${version}, and this verifier reads version 1`);
  process.exit(2);
}
for (const input of cases) {
  const { protocol, name } = input;
  const { outcome, value } = verifiers[protocol](input);
  console.log(JSON.stringify({ protocol, name, outcome, value: value?.toString(16).padStart(64, "0") }));
}
