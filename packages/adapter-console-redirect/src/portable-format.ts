import { toPlain } from "@teelog/core";

/** A value as text, where there is no `util.inspect`: objects as JSON, by the value rules. */
export function inspect(value: unknown): string {
  if (typeof value === "function") return `[Function: ${value.name || "(anonymous)"}]`;
  if (typeof value !== "object") return String(value);
  const plain = toPlain(value);
  return typeof plain === "string" ? plain : String(JSON.stringify(plain));
}

function fill(verb: string, value: unknown): string {
  if (verb === "c") return "";
  if (verb === "j") return String(JSON.stringify(toPlain(value)));
  if (!"dif".includes(verb) || typeof value === "bigint") return inspect(value);
  if (verb === "d") return String(typeof value === "symbol" ? Number.NaN : Number(value));
  return String((verb === "i" ? Number.parseInt : Number.parseFloat)(inspect(value)));
}

/** Fills in the console's `%s %d %i %f %j %o %O %c %%`. Arguments left over are appended. */
export function format(...args: unknown[]): string {
  const [template, ...rest] = args;
  if (typeof template !== "string" || rest.length === 0) return args.map(inspect).join(" ");
  const filled = template.replace(/%([%sdifjoOc])/g, (placeholder, verb: string) => {
    if (verb === "%") return "%";
    return rest.length > 0 ? fill(verb, rest.shift()) : placeholder;
  });
  return [filled, ...rest.map(inspect)].join(" ");
}
