// Rewrites every package's api.txt from its build.
import { writeFileSync } from "node:fs";
import { apiReport, reportPath } from "../checks/api-report.js";
import { packages } from "./workspace.js";

for (const found of packages) writeFileSync(reportPath(found), apiReport(found));
