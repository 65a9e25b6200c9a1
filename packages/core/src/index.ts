export { ByteBuffer } from "./byte-buffer.js";
export { createReporter, notice, type Reporter } from "./call/faults.js";
export { callModes } from "./call/state.js";
export type {
  Borrower,
  Caller,
  Core,
  Encoder,
  Entry,
  EntryWriter,
  ErrorHandler,
  Fields,
  Layers,
  Sink,
} from "./contracts.js";
export { escapeControls, isControl } from "./controls.js";
export { CoreWrapper } from "./cores/core-wrapper.js";
export { type CoreOptions, createCore } from "./cores/create-core.js";
export { type CoreDefinition, defineCore } from "./cores/define-core.js";
export { filter } from "./cores/filter.js";
export { hooks } from "./cores/hooks.js";
export { increaseLevel } from "./cores/increase-level.js";
export { nopCore } from "./cores/nop-core.js";
export { screened } from "./cores/screened.js";
export { type SwappableCore, swappableCore } from "./cores/swappable-core.js";
export { tee } from "./cores/tee.js";
export { type Rewrite, transform } from "./cores/transform.js";
export { defineEncoder } from "./encoders/define-encoder.js";
export { wrapEncoder } from "./encoders/wrap-encoder.js";
export { AtomicLevel } from "./levels/atomic-level.js";
export { Level, type LevelName, levelName, parseLevel } from "./levels/level.js";
export { type LevelEnabler, type LevelOption, levelEnabler } from "./levels/level-gate.js";
export { stack } from "./logger/call-site.js";
export { getLogger, replaceGlobal } from "./logger/global.js";
export {
  type CheckedEntry,
  Logger,
  type SchemaFields,
  type SugaredLogger,
} from "./logger/logger.js";
export type { ContextSource, LoggerOptions, TerminalAction } from "./logger/settings.js";
export { checkOptions } from "./options.js";
export { textCodecs } from "./text-codecs.js";
export { isError } from "./thrown.js";
export { atLevel, duration, lazy, reflect, stringer, utf8 } from "./values/field-helpers.js";
export { mergeFields, NO_FIELDS } from "./values/fields.js";
export type { FieldValue } from "./values/helper.js";
export {
  type ErrorEncoder,
  type Limits,
  resolveLimits,
  type ValueOptions,
} from "./values/rules.js";
export { Scope } from "./values/scope.js";
export type { Place, Screen } from "./values/screen.js";
export { type SnapshotOptions, snapshot } from "./values/snapshot.js";
export { fieldsOf, hasOwnForm } from "./values/stand-in.js";
export { toPlain } from "./values/to-plain.js";
export { ValueWalker } from "./values/value-walker.js";
export type { ValueWriter } from "./values/value-writer.js";
