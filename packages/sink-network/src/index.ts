export { type HttpSinkOptions, httpSink } from "./http-sink.js";
export type { NetworkSink } from "./network-sink.js";
export { type SocketSinkOptions, socketSink, type TlsOptions } from "./socket-sink.js";
export { type SyslogSinkOptions, syslogSink } from "./syslog-sink.js";
