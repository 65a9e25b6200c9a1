import { HELP } from "./call/help.js";
import { type Options, readOptions } from "./call/options.js";
import { UsageError } from "./call/usage-error.js";
import { complain, OutputClosed } from "./output/terminal.js";
import { view } from "./view.js";

/**
 * Runs the `teelog` command on this process's standard streams. Gives the exit status when all output
 * is written: 0, 1 if a file could not be read, or 2 for a wrong call.
 */
export async function runCommand(args: readonly string[], version: string): Promise<number> {
  try {
    const options: Options = readOptions(args);
    if (!options.help && !options.version) return await view(options);
    await new Promise((done) =>
      process.stdout.on("error", done).write(options.help ? HELP : `${version}\n`, done),
    );
    return 0;
  } catch (fault) {
    if (fault instanceof OutputClosed) return 0;
    complain((fault as Error).message);
    return fault instanceof UsageError ? 2 : 1;
  }
}
