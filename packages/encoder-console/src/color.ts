/** Whether to write colour, or the sink whose being a terminal decides it. */
export type ColorOption = boolean | { readonly isTerminal: boolean };

interface Host {
  readonly env: Readonly<Record<string, string | undefined>>;
  getBuiltinModule(name: string): { isatty(descriptor: number): boolean };
}

/** A boolean is final. Otherwise FORCE_COLOR decides, then NO_COLOR, then the terminal. */
export function wantsColor(option: ColorOption | undefined): boolean {
  if (typeof option === "boolean") return option;
  if (option !== undefined && typeof option?.isTerminal !== "boolean") {
    throw new TypeError("consoleEncoder: color must be true, false or a sink such as stdoutSink()");
  }
  try {
    const host = (globalThis as unknown as { process: Host }).process;
    const { FORCE_COLOR, NO_COLOR, TERM } = host.env;
    if (FORCE_COLOR) return !/^(0|false)$/i.test(FORCE_COLOR);
    if (NO_COLOR || TERM === "dumb") return false;
    // Reading process.stderr would set up its stream, and switch a pipe to non-blocking.
    return option?.isTerminal ?? host.getBuiltinModule("node:tty").isatty(2);
  } catch {
    // A browser has no process, and Deno may withhold the environment.
    return option?.isTerminal ?? false;
  }
}

/**
 * Each style replaces the one before it. Only the eight basic colours are used, which every theme
 * makes readable on its own background.
 */
export const Style = {
  plain: "\x1b[0m",
  faint: "\x1b[0;2m",
  name: "\x1b[0;34m",
  message: "\x1b[0;1m",
  literal: "\x1b[0;36m",
  error: "\x1b[0;31m",
} as const;

const LEVEL_CODES = ["2", "35", "32", "1;33", "1;31"];

/** From dpanic on, the level is a red block. */
export function levelStyle(level: number): string {
  return `\x1b[${LEVEL_CODES[level + 2] ?? "1;7;31"}m`;
}
