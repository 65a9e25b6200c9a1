#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { runCommand } from "@teelog/viewer";

const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
// Standard input may still be open, as when the reader of the output has left.
void runCommand(process.argv.slice(2), version).then((status) => process.exit(status));
