import { type Core, Level } from "@teelog/core";
import { sameValue } from "../same-value.js";
import { type Arrival, CoreTrial, Probe } from "./core-trial.js";
import {
  type CheckOptions,
  checkContract,
  expectMethods,
  expectThat,
  type Rules,
  show,
} from "./rules.js";
import { entryOf, hardFields, nestedFields } from "./samples.js";

/** A core with a destination of its own, and a way to see what has reached it. */
export interface CoreSubject {
  readonly core: Core;
  /** Returns each entry's message and merged fields. Without it, delivery is not checked. */
  read?(): readonly Arrival[] | Promise<readonly Arrival[]>;
}

/**
 * Tries the rules of the `Core` contract, each on a new core. A factory that declares a parameter
 * makes a wrapper, and is given the core to wrap. Rejects with an Error that names the broken rules.
 */
export function checkCore(
  factory: (inner: Core) => Core | CoreSubject | Promise<Core | CoreSubject>,
  options: CheckOptions = {},
): Promise<void> {
  const create = async (): Promise<CoreTrial> => {
    const probe = new Probe();
    const made = await factory(probe.core);
    const isSubject = (made as CoreSubject)?.core && !(made as Core).check;
    const subject = isSubject ? (made as CoreSubject) : { core: made as Core };
    const wrapped = factory.length > 0 ? probe : undefined;
    return new CoreTrial(subject.core, subject.read?.bind(subject) ?? wrapped?.read, wrapped);
  };
  const dispose = ({ core }: CoreTrial): unknown => core.close();
  const rules = { ...RULES, ...WRAPPER_RULES };
  return checkContract({ noun: "core", rules, create, dispose }, options);
}

const METHODS = ["enabled", "with", "check", "flush", "close"];

const RULES: Rules<CoreTrial> = {
  "it has the methods of a Core, and so has what with returns"({ core }) {
    expectMethods(core, METHODS, ["reportTo"]);
    expectMethods(core.with({ a: 1 }), METHODS, ["reportTo"]);
  },

  "check declines what enabled refuses, in a child too"({ core }) {
    const child = core.with({ a: 1 });
    for (const [name, level] of Object.entries(Level)) {
      const enabled = core.enabled(level, "");
      expectThat(typeof enabled === "boolean", `enabled returned ${show(enabled)}`);
      expectThat(child.enabled(level, "") === enabled, `a child differs at Level.${name}`);
      const entry = entryOf("refused", level);
      expectThat(enabled || !(core.check(entry) || child.check(entry)), `it took Level.${name}`);
    }
  },

  async "enabled has no side effects, and check writes nothing"(trial) {
    const entry = trial.entry("only checked");
    const answers = Array.from({ length: 1000 }, () => trial.core.enabled(entry.level, ""));
    expectThat(new Set(answers).size === 1, "enabled changed its answer");
    trial.core.check(entry);
    await trial.expectMessages([]);
  },

  async "after flush, every entry has arrived once and in order"(trial) {
    const messages = ["first", "second", "third"];
    for (const message of messages) trial.log(trial.core, message);
    await trial.expectMessages(messages);
  },

  async "a writer writes the entry that it is given, and checks no level again"(trial) {
    const entry = trial.entry("checked");
    trial.core.check(entry)?.write(entryOf("given", Level.Trace), {});
    await trial.expectMessages(["given"]);
  },

  async "with adds to the child alone"(trial) {
    const child = trial.core.with({ a: 1 });
    trial.log(child.with({ b: 2 }), "grandchild", { c: 3 });
    trial.log(child, "child");
    trial.log(trial.core, "parent");
    await trial.expectFields("grandchild", { a: 1, b: 2, c: 3 });
    await trial.expectFields("child", { a: 1, b: undefined, c: undefined });
    await trial.expectFields("parent", { a: undefined, b: undefined, c: undefined });
  },

  async "a later field replaces an earlier one of the same key"(trial) {
    const child = trial.core.with({ id: "parent" }).with({ id: "child" });
    trial.log(child, "with a call field", { id: "call" });
    trial.log(child, "without");
    await trial.expectFields("with a call field", { id: "call" });
    await trial.expectFields("without", { id: "child" });
  },

  async "with and write take the fields as they are now"(trial) {
    const [context, call] = [nestedFields(), nestedFields()];
    const child = trial.core.with(context);
    context.user.name = "changed-later";
    trial.log(child, "with");
    trial.log(trial.core, "write", call);
    call.user.name = "changed-later";
    await trial.expectFields("with", nestedFields());
    await trial.expectFields("write", nestedFields());
  },

  async "it changes nothing that it is given"(trial) {
    const fields = nestedFields();
    trial.log(trial.core.with({ a: 1 }).with(fields), "message", fields);
    await trial.core.flush();
    expectThat(sameValue(fields, nestedFields()), `the fields became ${show(fields)}`);
  },

  async "a value that cannot be read or serialised costs only itself"(trial) {
    trial.log(trial.core.with(hardFields()), "with");
    trial.log(trial.core, "write", hardFields());
    const siblings = { before: "first-sibling", after: "last-sibling" };
    await trial.expectFields("with", siblings);
    await trial.expectFields("write", siblings);
  },

  async "close delivers what is buffered"(trial) {
    trial.log(trial.core, "buffered");
    await trial.core.close();
    expectThat((await trial.read?.())?.length !== 0, "the entry did not arrive");
  },

  async "flush and close may be repeated"({ core }) {
    await Promise.all([core.flush(), core.flush()]);
    await Promise.all([core.close(), core.close()]);
    await core.flush();
  },
};

const WRAPPER_RULES: Rules<CoreTrial> = {
  async "a wrapper asks the core beneath about each entry"(trial) {
    if (!trial.probe) return;
    trial.log(trial.core, "taken");
    trial.probe.declines = true;
    trial.log(trial.core, "declined");
    await trial.expectMessages(["taken"]);
  },

  async "a wrapper passes symbol keys on"(trial) {
    if (!trial.probe) return;
    const [inContext, inCall] = [Symbol("context"), Symbol("call")];
    trial.log(trial.core.with({ [inContext]: 1 }), "routed", { [inCall]: 2 });
    await trial.expectFields("routed", { [inContext]: 1, [inCall]: 2 });
  },

  async "a wrapper passes flush and close on at once, and waits for them"({ core, probe }) {
    if (!probe) return;
    for (const action of ["flush", "close"] as const) {
      let finished = false;
      probe.pending = (async () => {
        // Some turns of the microtask queue, which fake timers leave running.
        for (let turn = 0; turn < 100; turn++) await undefined;
        finished = true;
      })();
      const calls = probe.calls[action];
      const result = core.with({ a: 1 })[action]();
      expectThat(probe.calls[action] > calls, `${action} did not reach the core beneath`);
      await result;
      expectThat(finished, `${action} did not wait`);
    }
  },

  "a wrapper returns a promise only while work is in flight"({ core, probe }) {
    if (probe) expectThat(core.flush() === undefined, "flush returned one with nothing to do");
  },

  "a wrapper that has reportTo passes it on"({ core, probe }) {
    if (!probe || !core.reportTo) return;
    core.reportTo(() => {});
    expectThat(probe.handler, "the core beneath got no handler");
  },
};
