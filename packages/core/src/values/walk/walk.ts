import type { Fields } from "../../contracts.js";
import type { Limits, ValueOptions, ValueRules } from "../rules.js";
import type { Screen } from "../screen.js";
import type { Slot, ValueWriter } from "../value-writer.js";
import type { Room } from "./room.js";
import type { Trail } from "./trail.js";
import type { TreeBuilder } from "./tree-builder.js";

/** A walk in progress, as the rules for rarer values see it. Its methods return the next position. */
export interface Walk {
  readonly writer: ValueWriter;
  /** The writer again, if it makes a snapshot. */
  readonly copier: TreeBuilder | undefined;
  readonly rules: ValueRules;
  readonly limits: Limits;
  room: Room;
  screen: Screen | undefined;
  /** Whether each member gets only a share of the room. */
  shares: boolean;
  /** Whether values follow `JSON.stringify`, as they do inside `reflect`. */
  native: boolean;
  /** How many values so far may be written otherwise in another line. */
  unsettled: number;
  /** How many members the latest object had; past the limit if it was cut. */
  count: number;

  /** Writes any value. */
  write(at: number, slot: Slot, value: unknown, trail: Trail): number;
  /** Writes a value in which the screen has no say. */
  unscreened(at: number, slot: Slot, value: unknown, trail: Trail): number;
  /** Writes the screen's stand-in for a value, where the value itself would have been written. */
  hidden(at: number, slot: Slot, value: unknown, trail: Trail): number;
  /** Writes an object or array by its members. */
  container(at: number, slot: Slot, value: object, isArray: boolean, above: Trail): number;
  /** Writes members into the object that is open, which has `written` already. */
  members(at: number, object: Fields, trail: Trail, written: number): number;
  /** Markers are exempt from the limits, so that they are never cut themselves. */
  marker(at: number, slot: Slot, marker: string, trail: Trail): number;
  /** Starts a walk of its own for another writer. */
  fork(writer: ValueWriter, options: ValueOptions, screen: Screen | undefined): Walk;
}
