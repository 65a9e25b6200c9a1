// What every sink with a queue shares. It needs nothing from Node, so it works at the edge too.
export type { SinkStats } from "./local-sink.js";
export { Backlog, type Courier, halve, type Parcel } from "./queue/backlog.js";
export { Outlet, type QueueOptions } from "./queue/outlet.js";
export { parseDuration, parseSize } from "./units.js";
