import type { Fields } from "../contracts.js";
import { threw } from "../thrown.js";

/** Reads a property, giving the marker if its getter throws. */
export function read(object: object, key: PropertyKey): unknown {
  try {
    return (object as Fields)[key];
  } catch (thrown) {
    return threw(thrown);
  }
}

/** Describes an own property without running its getter; empty if that cannot be done. */
export function propertyOf(object: object, key: PropertyKey): PropertyDescriptor {
  try {
    return Object.getOwnPropertyDescriptor(object, key) ?? {};
  } catch {
    return {};
  }
}

/** Sets an own property, whatever a prototype has under that key: `__proto__`, a setter, a frozen one. */
export function put(object: object, key: PropertyKey, value: unknown): void {
  if (key in object) define(object, key, value);
  else (object as Record<PropertyKey, unknown>)[key] = value;
}

export function define(object: object, key: PropertyKey, value: unknown, enumerable = true): void {
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}

/** Whether the object has this method, other than by pollution of Object.prototype. */
export function hasMethod(value: object, name: string): boolean {
  const method = (value as Fields)[name];
  return typeof method === "function" && method !== (Object.prototype as Fields)[name];
}

/** The names of the getters that an object has from its classes. */
export function inheritedGetters(object: object): string[] {
  const names: string[] = [];
  let type = Object.getPrototypeOf(object);
  for (; type && Object.getPrototypeOf(type); type = Object.getPrototypeOf(type)) {
    for (const name of Object.getOwnPropertyNames(type)) {
      if (Object.getOwnPropertyDescriptor(type, name)?.get) names.push(name);
    }
  }
  return names;
}
