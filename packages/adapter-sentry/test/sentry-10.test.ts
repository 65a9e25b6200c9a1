import * as Sentry from "sentry-node-10";
import { deliveryCases } from "./delivery-cases.js";
import { eventCases } from "./event-cases.js";
import { processCases } from "./process-cases.js";
import { scopeCases } from "./scope-cases.js";
import { trimmingCases } from "./trimming-cases.js";

eventCases(Sentry);
scopeCases(Sentry);
trimmingCases(Sentry);
deliveryCases(Sentry);
processCases("sentry-node-10");
