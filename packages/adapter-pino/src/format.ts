import { isError, toPlain } from "@teelog/core";

/** What an error says, also when its message is empty. */
export const messageOf = (error: Error): string =>
  String(toPlain(error, { errorEncoder: "message" }));

const plainJson = (value: unknown): string => String(JSON.stringify(toPlain(value)));

/** A value as a message. Objects go through the value rules, so `toLog` still hides. */
export function asText(value: unknown): string {
  return typeof value === "object" && !isError(value)
    ? plainJson(value)
    : fill("s", value, plainJson);
}

function fill(verb: string, value: unknown, asJson: typeof plainJson): string {
  try {
    if (verb === "s" && isError(value))
      return value.message ? `${value.name}: ${messageOf(value)}` : messageOf(value);
    if (verb === "s") return String(value);
    if (verb === "d" || verb === "f") return String(Number(value));
    if (verb === "i") return String(Math.floor(Number(value)));
    if (typeof value === "function") return value.name || "<anonymous>";
    return typeof value === "string" ? `'${value}'` : asJson(value);
  } catch {
    return asJson(value);
  }
}

/** Fills in a message by pino's rules, and removes the arguments that it used from `args`. */
export function format(template: string, args: unknown[], asJson = plainJson): string {
  if (args.length === 0) return template;
  return template.replace(/%([%sdifjoO])/g, (placeholder, verb: string) => {
    if (verb === "%") return "%";
    if (args.length === 0) return placeholder;
    const value = args.shift();
    const missing = value === undefined ? verb !== "s" : value === null && "dif".includes(verb);
    return missing ? placeholder : fill(verb, value, asJson);
  });
}
