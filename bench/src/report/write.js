import { readFileSync, writeFileSync } from "node:fs";
import { source } from "../files.js";
import { chart } from "./chart.js";
import * as tables from "./tables.js";

const BLOCKS = new Map(Object.entries(tables));
const BLOCK = /(<!-- bench:(\w+) -->\n)[\s\S]*?(<!-- \/bench -->)/g;

/** Fills each `<!-- bench:name -->` block of the docs, and draws the chart. */
export function writeReport(results) {
  for (const page of ["../../README.md", "../../docs/performance.md"].map(source)) {
    const fill = (_, start, name, end) => `${start}\n${BLOCKS.get(name)(results)}\n\n${end}`;
    writeFileSync(page, readFileSync(page, "utf8").replace(BLOCK, fill));
  }
  writeFileSync(source("../../docs/performance.svg"), chart(results.lines));
}
