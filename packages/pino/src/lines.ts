// The core that writes pino's lines to a stream.
import { type Call, levelOf, pinoNumber, serialize } from "@teelog/adapter-pino/parts";
import {
  type ByteBuffer,
  type Core,
  createCore,
  type Encoder,
  type Entry,
  type Sink,
  wrapEncoder,
} from "@teelog/core";
import { framedEncoder } from "@teelog/encoder-json";
import type { Said } from "./entries.js";
import { stdTimeFunctions, symbols } from "./statics.js";
import type {
  DestinationStream,
  LevelMapping,
  LoggerOptions,
  Loose,
  SerializerFn,
} from "./types.js";

/** On a destination of ours: the sink beneath it, which takes a line with no string between. */
export const SINK = Symbol.for("teelog.pino.sink");

/** pino has none. These are far past any line that a reader takes, and still bound a call's cost. */
const LIMITS = { depth: 256, items: 1 << 20, string: 16 << 20, line: 32 << 20 };

/** The call in progress, which has what an entry lacks: a custom level, or the absence of a message. */
export interface Current {
  call: Call | undefined;
  said: Said | undefined;
}

export interface Lines {
  readonly options: LoggerOptions<string>;
  readonly levels: LevelMapping;
  readonly stream: DestinationStream;
  readonly current: Current;
  /** Serializers that wait for the encoder, so that other cores get the values themselves. */
  readonly late: Record<string, SerializerFn> | undefined;
}

export function linesCore(lines: Lines): Core {
  const { options, current, late } = lines;
  const head = new Head(lines);
  const framed: Encoder = framedEncoder({
    head: (entry) => head.textFor(entry),
    hasMessage: ({ message }) => message !== "" || current.said?.message === "",
    messageKey: options.messageKey ?? "msg",
    lineEnding: options.crlf ? "\r\n" : "\n",
    limits: LIMITS,
  });
  const encoder = late ? serializing(framed, late) : framed;
  // The facade has decided. A flight recorder also asks of other levels, to find one to write at.
  const level = (asked: number): boolean => {
    const { call } = current;
    return (
      call === undefined ||
      call.isWanted ||
      (asked >= levelOf(call.threshold) && asked > levelOf(call.value))
    );
  };
  return createCore({ encoder, sink: sinkFor(lines, head), level });
}

function serializing(encoder: Encoder, serializers: Record<string, SerializerFn>): Encoder {
  const wrapped = wrapEncoder(encoder, (entry, fields, out, next) =>
    next(entry, serialize(fields, serializers), out),
  );
  return {
    encode: wrapped.encode,
    with: (fields) => serializing(encoder.with(serialize(fields, serializers)), serializers),
  };
}

/** The level and the time of a line. */
class Head {
  /** Of the latest line. */
  value = 0;
  timeText = "";
  readonly #lines: Lines;
  readonly #timestamp: (time: number) => string;
  /** Whether the time's text follows from the entry's time alone. */
  readonly #isPure: boolean;
  readonly #levelTexts = new Map<string, string>();
  #label: string | undefined;
  #time = Number.NaN;
  #text = "";

  constructor(lines: Lines) {
    const { timestamp = true } = lines.options;
    const { epochTime, nullTime, unixTime, isoTime } = stdTimeFunctions;
    const chosen = typeof timestamp === "function" ? timestamp : timestamp ? epochTime : nullTime;
    this.#lines = lines;
    this.#isPure = [epochTime, nullTime, unixTime, isoTime].includes(chosen);
    this.#timestamp = this.#isPure ? chosen : () => chosen();
  }

  textFor({ level, time }: Entry): string {
    const { current, levels } = this.#lines;
    // An entry of another level is one that a core has held back, or written itself.
    const call =
      current.call !== undefined && levelOf(current.call.value) === level
        ? current.call
        : undefined;
    const value = call === undefined ? pinoNumber(level) : call.value;
    const label = (call === undefined ? levels : call.levels).labels[value];
    if (this.#isPure && time === this.#time && value === this.value && label === this.#label)
      return this.#text;
    this.#time = time;
    this.#label = label;
    this.value = value;
    this.timeText = this.#timestamp(time);
    this.#text = this.#levelText(`${label}`, value) + this.timeText;
    return this.#text;
  }

  #levelText(label: string, value: number): string {
    const key = `${value} ${label}`;
    let text = this.#levelTexts.get(key);
    if (text === undefined) {
      const members = JSON.stringify(
        this.#lines.options.formatters?.level?.(label, value) ?? { level: value },
      ).slice(1, -1);
      text = members && `,${members}`;
      this.#levelTexts.set(key, text);
    }
    return text;
  }
}

function sinkFor({ stream, options, current }: Lines, head: Head): Sink {
  const target: Loose = stream;
  const { streamWrite } = options.hooks ?? {};
  const { write } = target;
  const send = (line: ByteBuffer, entry: Entry): void => {
    // Programs and tests replace a destination's `write`, and must then get the lines.
    const own: Sink | undefined = target.write === write && !streamWrite ? target[SINK] : undefined;
    if (own?.writeBorrowed !== undefined && target[symbols.needsMetadataGsym] !== true) {
      own.writeBorrowed(line, entry);
      return;
    }
    if (target[symbols.needsMetadataGsym] === true) {
      const { call, said } = current;
      target.lastLevel = head.value;
      target.lastObj = said?.object;
      target.lastMsg = said?.message;
      target.lastTime = head.timeText.slice(head.timeText.indexOf(":") + 1);
      target.lastLogger = call?.logger;
    }
    const text = line.toString();
    target.write(streamWrite ? streamWrite(text) : text);
    if (head.value === 60) flushNow(target);
  };
  return {
    write: () => {},
    writeBorrowed: send,
    flush: () =>
      typeof target.flush === "function"
        ? new Promise((done) => target.flush(() => done()))
        : undefined,
    reportTo: (handler) => target[SINK]?.reportTo?.(handler),
  };
}

/** The process may be about to end. */
function flushNow(stream: { flushSync?(): void }): void {
  try {
    stream.flushSync?.();
  } catch {
    // A stream that is not open yet writes the line when it is.
  }
}
