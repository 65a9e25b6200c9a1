import { type Context, context, isSpanContextValid, ROOT_CONTEXT, trace } from "@opentelemetry/api";
import { type Fields, NO_FIELDS } from "@teelog/core";

const CONTEXT = Symbol.for("teelog.otelContext");

/**
 * Returns fields that make `otelCore` take the span from `ctx` in place of the active context.
 * Other cores write nothing for them.
 */
export function otelContext(ctx: Context | undefined): Fields {
  return typeof ctx?.getValue === "function" ? { [CONTEXT]: ctx } : NO_FIELDS;
}

/** Where a flight recorder looks for what it must hold with an entry. */
const CAPTURES = Symbol.for("teelog.captures");

/** Makes flight recorders hold the span of each call, which has ended when they write the entry. */
export function captureSpans(): void {
  const realm = globalThis as Record<symbol, Set<() => Fields> | undefined>;
  realm[CAPTURES] ??= new Set();
  realm[CAPTURES].add(activeSpan);
}

/** The ids alone, since a live span keeps all its attributes and events. */
function activeSpan(): Fields {
  const ids = trace.getSpanContext(context.active());
  return otelContext(ids ? trace.setSpanContext(ROOT_CONTEXT, ids) : ROOT_CONTEXT);
}

/** The context that `otelContext` put among the fields. Never throws. */
export function explicitContext(fields: Fields): Context | undefined {
  try {
    return fields[CONTEXT] as Context | undefined;
  } catch {
    return undefined;
  }
}

/**
 * Returns `trace_id`, `span_id` and `trace_flags` of the span in `ctx`, by default the active one,
 * and no fields outside a span. Give the function itself to a logger as its `context`.
 */
export function traceFields(ctx: Context = context.active()): Fields {
  const span = trace.getSpanContext(ctx);
  if (!span || !isSpanContextValid(span)) return NO_FIELDS;
  const flags = (span.traceFlags & 0xff).toString(16).padStart(2, "0");
  return { trace_id: span.traceId, span_id: span.spanId, trace_flags: flags };
}

/** Leaves out what `traceFields` gave for `ctx`, since a record has its own place for a span. */
export function withoutTraceFields(fields: Fields, ctx: Context): Fields {
  if (fields.span_id === undefined || fields.span_id !== trace.getSpanContext(ctx)?.spanId) {
    return fields;
  }
  const { trace_id, span_id, trace_flags, ...rest } = fields;
  return rest;
}
