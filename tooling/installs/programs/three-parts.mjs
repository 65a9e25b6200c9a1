import { createCore, Logger } from "@teelog/core";
import { jsonEncoder } from "@teelog/encoder-json";
import { stdoutSink } from "@teelog/sink-stderr";

new Logger(createCore({ encoder: jsonEncoder(), sink: stdoutSink() })).info("hello", { n: 1 });
