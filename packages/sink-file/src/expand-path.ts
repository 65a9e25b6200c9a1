/** `${NAME}` or `${NAME:-fallback}`; `$NAME` and `%NAME%` in capitals. */
const VARIABLE =
  /\$\{(\w+)(?::?-([^}]*))?\}|\$([A-Z_][A-Z\d_]+)\b|%(?![\dA-F]{2}%)([A-Z_]{3}[A-Z\d_]*)%/g;

/**
 * Fills in a path's environment variables and its leading `~`, as a shell would, so that no folder
 * gets such a name. Throws at a variable that is not set.
 */
export function expandPath(path: string): string {
  const filled = path.replace(VARIABLE, (written, braced, fallback, bare, windows) => {
    const name: string = braced ?? bare ?? windows;
    const value: string | undefined = process.env[name] || fallback;
    if (value !== undefined) return value;
    throw new TypeError(
      `${written} in "${path}" is not set; set it, or write \${${name}:-fallback}`,
    );
  });
  const [, user] = /^~([^/\\]*)[/\\]/.exec(filled) ?? [];
  if (user) throw new TypeError(`cannot tell the home folder in "${path}"; write it in full`);
  return user === "" ? process.getBuiltinModule("node:os").homedir() + filled.slice(1) : filled;
}
