import type { LimbAdder } from "../vectors/vector.js";
import { BINARY } from "./binary.js";
import type { InductionLoop, Replay } from "./loops.js";

/** What an instance of assembly/loops.ts exports. */
export interface WasmLoops extends Pick<InductionLoop, "induce" | "streak"> {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  readonly addLimbs: LimbAdder;
  replay(pass: Replay, from: number, to: number, keepsHistory: boolean): void;
  setLayout(
    valueBytes: number,
    leadingAt: number,
    labels: number,
    tableAt: number,
    winnersAt: number,
    losersAt: number,
  ): void;
}

// Browsers and Node both have this, but the package is compiled with the types of neither.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: WasmLoops };
};

const PAGE_BYTES = 2 ** 16;
/** Up to here every address fits an int32. */
const MOST_BYTES = 2 ** 31 - PAGE_BYTES;
/** A memory never shrinks, so an instance that has grown past this is held only weakly, and can be collected. */
const KEPT_BYTES = 2 ** 24;

let compiled: object | undefined;
let small: WasmLoops | undefined;
let large: WeakRef<WasmLoops> | undefined;
let isUnavailable = false;

/** The one instance, with room for `bytes`; undefined if that is too much or the host refuses WebAssembly. */
export function wasmWithRoomFor(bytes: number): WasmLoops | undefined {
  if (isUnavailable || bytes > MOST_BYTES) return undefined;
  try {
    compiled ??= new WebAssembly.Module(bytesOf(BINARY));
    const wasm = small ?? large?.deref() ?? new WebAssembly.Instance(compiled).exports;
    const missing = bytes - wasm.memory.buffer.byteLength;
    if (missing > 0) {
      wasm.memory.grow(Math.ceil(missing / PAGE_BYTES));
      [small, large] = bytes > KEPT_BYTES ? [undefined, new WeakRef(wasm)] : [wasm, undefined];
    }
    return wasm;
  } catch {
    // A content security policy, a cap on address space, or no SIMD: the plain loops do the same work.
    isUnavailable = true;
    return undefined;
  }
}

function bytesOf(hex: string): Uint8Array {
  const bytes = new Uint8Array(hex.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = Number.parseInt(hex.slice(2 * i, 2 * i + 2), 16);
  return bytes;
}
