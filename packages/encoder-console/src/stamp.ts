import { ByteBuffer, type Entry } from "@teelog/core";
import { formatNumber, type ResolvedEncoderConfig } from "@teelog/encoder-json";
import { levelStyle, Style } from "./color.js";
import { writeText } from "./printer.js";

/** Writes the time and level columns. They hold no logged text, so their encoders may add colour. */
export class Stamp {
  readonly #config: ResolvedEncoderConfig;
  readonly #color: boolean;
  readonly #timeIsFloat: boolean;
  /** Under load many lines share a millisecond and a level, and with them these bytes. */
  readonly #bytes = new ByteBuffer(64);
  #time = Number.NaN;
  #level = Number.NaN;
  #afterTime = "";

  constructor(config: ResolvedEncoderConfig, timeEncoder: unknown, color: boolean) {
    this.#config = config;
    this.#color = color;
    this.#timeIsFloat = typeof timeEncoder === "string" && /epoch|millis/i.test(timeEncoder);
  }

  write(out: ByteBuffer, { time, level }: Entry): void {
    if (time !== this.#time || level !== this.#level) {
      const timeText = this.#timeText(time);
      if (level !== this.#level) this.#afterTime = this.#levelText(level);
      this.#bytes.length = 0;
      writeText(this.#bytes, timeText);
      writeText(this.#bytes, this.#afterTime);
      this.#time = time;
      this.#level = level;
    }
    out.writeBuffer(this.#bytes);
  }

  #timeText(time: number): string {
    if (!this.#config.timeKey) return "";
    const value = this.#config.encodeTime(time);
    const isFloat = this.#timeIsFloat && typeof value === "number";
    return this.#paint(isFloat ? goFloat(value) : textOf(value), Style.faint);
  }

  #levelText(level: number): string {
    const config = this.#config;
    if (!config.levelKey) return "";
    const text = this.#paint(textOf(config.encodeLevel(level)), levelStyle(level));
    return config.timeKey ? config.consoleSeparator + text : text;
  }

  #paint(text: string, style: string): string {
    return this.#color ? style + text + Style.plain : text;
  }
}

function textOf(value: unknown): string {
  if (typeof value === "string") return value;
  return typeof value === "number" ? formatNumber(value) : JSON.stringify(value);
}

/** A float as Go prints it, and so zap's console: with an exponent from a million on. */
function goFloat(value: number): string {
  if (Math.abs(value) < 1e6) return formatNumber(value);
  return value.toExponential().replace(/\+(?=\d$)/, "+0");
}
