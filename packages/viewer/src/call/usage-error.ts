/** A wrong call. Its message names the cause and the fix, in one line. */
export class UsageError extends Error {}

/** Returns the pattern that a flag gives, also when it is written as `/text/i`. */
export function patternOf(flag: string, text: string): RegExp {
  const [, source = text, flags] = /^\/(.+)\/(i)$/s.exec(text) ?? [];
  try {
    return new RegExp(source, flags);
  } catch (fault) {
    const reason = (fault as Error).message.split(": ").at(-1);
    throw new UsageError(
      `${flag}: "${text}" is no regular expression (${reason}); put \\ before a ( [ * + or ? that is meant as text`,
    );
  }
}
