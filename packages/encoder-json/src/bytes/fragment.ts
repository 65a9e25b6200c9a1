import { afterHead, aside, line } from "./line.js";

/**
 * Encoded JSON kept for reuse, as doubles of eight bytes each. They are much cheaper to allocate
 * than a typed array, and a few stores beat a call to `set`. No eight bytes of UTF-8 form a NaN, so
 * every bit survives.
 */
export interface Fragment {
  readonly length: number;
  // Most keys fit in these two, and are written with no loop.
  readonly first: number;
  readonly second: number;
  readonly rest: readonly number[] | undefined;
}

/** Its words are fractions so that V8 keeps those of every fragment as doubles from the start. */
export const NOTHING: Fragment = { length: 0, first: 0.5, second: 0.5, rest: undefined };

/** Copies the line's bytes from `start` to `end`, and overwrites the 16 after them. */
export function copyFragment(start: number, end: number): Fragment {
  const { view } = line;
  view.setFloat64(end, 0);
  view.setFloat64(end + 8, 0);
  const length = end - start;
  let rest: number[] | undefined;
  if (length > 16) {
    rest = new Array<number>((length - 9) >> 3);
    for (let index = 0; index < rest.length; index++) {
      rest[index] = view.getFloat64((start + 16 + (index << 3)) | 0, true);
    }
  }
  return {
    length,
    first: view.getFloat64(start, true),
    second: view.getFloat64(start + 8, true),
    rest,
  };
}

/** Keeps what `write` writes. It is for set-up, which may happen in the middle of a line. */
export function fragmentOf(write: (at: number) => number): Fragment {
  if (line.isBusy) return aside(() => fragmentOf(write));
  const start = afterHead();
  return copyFragment(start, write(start));
}

/** Needs room for the fragment, and overruns it by up to 16 bytes. */
export function writeFragment(at: number, fragment: Fragment): number {
  const { view } = line;
  // All is read first, since V8 checks every object anew after a store to a DataView.
  const { length, first, second, rest } = fragment;
  view.setFloat64(at, first, true);
  view.setFloat64((at + 8) | 0, second, true);
  if (rest !== undefined) writeWords((at + 16) | 0, rest);
  return (at + length) | 0;
}

function writeWords(at: number, words: readonly number[]): void {
  const { view } = line;
  const { length } = words;
  for (let index = 0; index < length; index++) {
    view.setFloat64((at + (index << 3)) | 0, words[index] as number, true);
  }
}
