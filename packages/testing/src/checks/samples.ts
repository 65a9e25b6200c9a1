import { type Entry, type Fields, Level } from "@teelog/core";

/** A frozen entry, so that a subject which changes it is caught. */
export function entryOf(message: string, level: Level = Level.Info): Entry {
  return Object.freeze({ level, time: Date.now(), name: "", message });
}

/** Values that a log call must survive, between the fields `before` and `after`. */
export function hardFields(): Fields {
  const loop: Record<string, unknown> = {};
  loop.self = loop;
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const fail = (): never => {
    throw new Error("this value cannot be read");
  };
  return {
    before: "first-sibling",
    loop,
    big: 10n,
    symbol: Symbol("value"),
    bare: Object.create(null),
    invalidDate: new Date(Number.NaN),
    error: new Error("outer", { cause: new Error("inner") }),
    revoked: proxy,
    json: { toJSON: fail },
    get getter() {
      return fail();
    },
    after: "last-sibling",
  };
}

/** Ordinary fields, new at each call, to compare with those that a subject has had. */
export function nestedFields(): { user: { name: string; roles: string[] }; count: number } {
  return { user: { name: "as-it-was", roles: ["admin"] }, count: 1 };
}
