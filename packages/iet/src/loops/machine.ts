import type { RowCombiner } from "../vectors/vector.js";
import { BINARY } from "./binary.js";
import type { Loops } from "./loops.js";

/** An instance of assembly/loops.ts. */
export interface Machine extends Pick<Loops, "induce" | "streak" | "replay"> {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  readonly combine: RowCombiner;
  arrange(
    rowBytes: number,
    leadAt: number,
    labels: number,
    links: number,
    winners: number,
    losers: number,
  ): void;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Machine };
};

const PAGE_BYTES = 2 ** 16;
/** Addresses then fit an int32. */
const MOST_BYTES = 2 ** 31 - PAGE_BYTES;
/** A memory never shrinks, so one that has grown past this is left for the collector when work ends. */
const KEPT_BYTES = 2 ** 24;

let compiled: object | undefined;
let current: { deref(): Machine | undefined } | undefined;
let refused = false;

/** The one instance, with room for `bytes`; undefined if that is too much or the host refuses WebAssembly. */
export function machineFor(bytes: number): Machine | undefined {
  if (refused || bytes > MOST_BYTES) return undefined;
  try {
    compiled ??= new WebAssembly.Module(decode(BINARY));
    const machine = current?.deref() ?? new WebAssembly.Instance(compiled).exports;
    const missing = bytes - machine.memory.buffer.byteLength;
    if (missing > 0) {
      machine.memory.grow(Math.ceil(missing / PAGE_BYTES));
      current = bytes > KEPT_BYTES ? new WeakRef(machine) : { deref: () => machine };
    }
    return machine;
  } catch {
    // A content security policy, a cap on address space, or no SIMD: the plain loops do the same work.
    refused = true;
    return undefined;
  }
}

/**
 * Each byte is a digit of base 90, from "c" round to "b", after a "}" for 90 more or a "~" for 180. The commonest
 * bytes are then letters, so that in a bundle this gzips a quarter smaller than base64.
 */
export function decode(text: string): Uint8Array {
  return Uint8Array.from(
    text.match(/[}~]?./g) as string[],
    (code) => 90 * " }~".indexOf(code.slice(0, -1)) + ((code.charCodeAt(code.length - 1) - 9) % 90),
  );
}
