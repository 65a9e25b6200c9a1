import { isError, threw } from "../thrown.js";
import { asMessage } from "../values/errors.js";
import { toPlain } from "../values/to-plain.js";

const asJson = (value: unknown): string => String(JSON.stringify(toPlain(value)));

/** A value as part of a message. Objects go through the value rules, so `toLog` still hides. */
export function asText(value: unknown): string {
  if (typeof value !== "object" || isError(value)) return asMessage(value);
  const plain = toPlain(value);
  return typeof plain === "string" ? plain : String(JSON.stringify(plain));
}

function formatOne(verb: string, precision: string | undefined, value: unknown): string {
  if (typeof value === "bigint" && verb !== "x") return String(value);
  if (verb === "d" || verb === "f") {
    return precision ? Number(value).toFixed(Number(precision)) : String(Number(value));
  }
  if (verb === "i") return String(Math.trunc(Number(value)));
  if (verb === "x") return (typeof value === "bigint" ? value : Number(value)).toString(16);
  if (verb === "q") return asJson(asText(value));
  return "joO".includes(verb) ? asJson(value) : asText(value);
}

/** Fills in `%s %v %t %d %i %f %.2f %x %q %j %o %O %%`. Arguments left over are appended. */
export function format(template: unknown, args: readonly unknown[]): string {
  let used = 0;
  const filled = asText(template).replace(
    /%%|%[+#]?(?:\.(\d\d?))?([svtdifxqjoO])/g,
    (placeholder, precision?: string, verb?: string) => {
      if (!verb) return "%";
      try {
        return used < args.length ? formatOne(verb, precision, args[used++]) : placeholder;
      } catch (thrown) {
        return threw(thrown);
      }
    },
  );
  return [filled, ...args.slice(used).map(asText)].join(" ");
}
