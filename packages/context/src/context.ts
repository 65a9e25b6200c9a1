import { type Fields, fieldsOf, NO_FIELDS, type SchemaFields, Scope } from "@teelog/core";
import { runInScope, runningScope } from "./scopes.js";

/**
 * Runs `fn` in a new scope, and returns what it returns. The scope has the enclosing scope's
 * fields and `fields`, as they are now, and follows all the asynchronous work that `fn` starts.
 */
export function withContext<T>(fields: SchemaFields<object>, fn: () => T): T {
  if (typeof fn !== "function") {
    throw new TypeError("withContext takes fields, then the function to run with them");
  }
  const outer = runningScope();
  const scope = { fields: extend(outer?.fields ?? NO_FIELDS, fields), root: outer?.root ?? {} };
  return runInScope(scope, fn);
}

/**
 * Adds `fields`, as they are now, to the innermost running scope, for all the work in it. Outside
 * any scope it adds nothing and returns false.
 */
export function addContext(fields: SchemaFields<object>): boolean {
  const scope = runningScope();
  if (scope) scope.fields = extend(scope.fields, fields);
  return scope !== undefined;
}

/** Returns the fields of the running scope, or none. Give it to a logger as its `context`. */
export function currentContext(): Fields {
  return runningScope()?.fields ?? NO_FIELDS;
}

function extend(base: Fields, fields: Fields | undefined): Fields {
  if (typeof fields !== "object" || fields === null) return base;
  return Scope.of(base).with(fieldsOf(fields) ?? { context: fields }).fields;
}
