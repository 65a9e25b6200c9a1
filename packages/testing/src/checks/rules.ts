import { checkOptions, escapeControls, isError, toPlain } from "@teelog/core";

/** Options of `checkSink`, `checkCore` and `checkEncoder`. */
export interface CheckOptions {
  /** How many milliseconds one rule may take; 4,000 by default. */
  readonly timeout?: number;
}

/** The rules of a contract, each under the sentence that states it. A broken one throws. */
export type Rules<Subject> = Record<string, (subject: Subject) => void | Promise<void>>;

export interface Contract<Subject> {
  /** What is checked, such as "sink". */
  readonly noun: string;
  /** The first rule is that of its shape, without which no other can be tried. */
  readonly rules: Rules<Subject>;
  create(): Promise<Subject>;
  dispose?(subject: Subject): unknown;
}

/** Tries each rule on a subject of its own, and throws one Error that names all the broken ones. */
export async function checkContract<Subject>(
  contract: Contract<Subject>,
  options: CheckOptions,
): Promise<void> {
  checkOptions(`A check of a ${contract.noun}`, options, ["timeout"]);
  const { timeout = 4000 } = options;
  if (typeof timeout !== "number" || !(timeout > 0 && timeout < 2 ** 31)) {
    throw new TypeError("timeout must be a number of milliseconds, more than 0");
  }
  const broken: string[] = [];
  for (const [index, [sentence, rule]] of Object.entries(contract.rules).entries()) {
    const subject = await contract.create();
    const fault = await attempt(() => rule(subject), timeout);
    // Rules of their own cover closing; here it only must not be left out.
    const closing = attempt(() => contract.dispose?.(subject), fault?.hung ? 1 : timeout);
    if (fault) broken.push(`- ${sentence}: ${fault.reason}`);
    const stuck = (await closing)?.hung;
    if (stuck && !fault) broken.push(`- close settles: it did not in ${timeout} ms`);
    if (stuck || fault?.hung || (fault && index === 0)) break;
  }
  if (broken.length === 0) return;
  const count = broken.length === 1 ? "a rule" : `${broken.length} rules`;
  throw new Error(`The ${contract.noun} breaks ${count} of the contract:\n${broken.join("\n")}`);
}

/** Breaks the running rule, with this reason, unless `holds`. */
export function expectThat(holds: unknown, reason: string): asserts holds {
  if (!holds) throw new Breach(reason);
}

export function expectMethods(subject: object, required: string[], optional: string[] = []): void {
  for (const name of [...required, ...optional]) {
    const method = (subject as Record<string, unknown> | undefined)?.[name];
    const excused = method === undefined && optional.includes(name);
    expectThat(typeof method === "function" || excused, `${name} is not a function`);
  }
}

/** A short form of a value, for a reason. */
export function show(value: unknown): string {
  const text = escapeControls(JSON.stringify(toPlain(value)) ?? "undefined");
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}

class Breach extends Error {}

interface Fault {
  readonly reason: string;
  readonly hung?: boolean;
}

function attempt(action: () => unknown, timeout: number): Promise<Fault | undefined> {
  return new Promise((resolve) => {
    const hung = { reason: `it did not finish in ${timeout} ms`, hung: true };
    const timer = setTimeout(() => resolve(hung), timeout);
    (async () => action())()
      .then(
        () => resolve(undefined),
        (thrown) => resolve({ reason: reasonFor(thrown) }),
      )
      .then(() => clearTimeout(timer));
  });
}

function reasonFor(thrown: unknown): string {
  if (thrown instanceof Breach) return thrown.message;
  return `it threw ${show(isError(thrown) ? thrown.message : thrown)}`;
}
