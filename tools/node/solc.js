#!/usr/bin/env node
// Gives npm's solc the two calls that forge makes of a native compiler.
// Forge sends every source in its request, so no import is read from disk.
import { text } from "node:stream/consumers";
import solc from "solc";

if (process.argv.includes("--version")) {
  console.log(`solc, the solidity compiler commandline interface\nVersion: ${solc.version()}`);
} else if (process.argv.includes("--standard-json")) {
  process.stdout.write(solc.compile(await text(process.stdin)));
} else {
  console.error("usage: solc --version | --standard-json");
  process.exitCode = 2;
}
