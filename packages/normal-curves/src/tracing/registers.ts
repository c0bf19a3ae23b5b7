/** The number of one integer in a set of {@link Registers}. */
export type Register = number;

const BASE = 2 ** 52;
const WIDE_BASE = 2n ** 52n;
const MOST = 2n ** 104n;
const LEAST = -MOST;

/**
 * Integers of any size, which start at 0. A tracing works out millions and keeps them all, and as bigints they
 * would cost far more to collect than to add. So they lie flat, as pairs of doubles, wherever they fit.
 *
 * A pair is high x 2^52 + low, with 0 <= low < 2^52 and |high| <= 2^52, so sums of two halves are exact.
 * A larger value is a bigint, and its high half is NaN, which sends every operation to the slow path.
 */
export class Registers {
  #halves: Float64Array;
  readonly #large: bigint[] = [];
  #count: number;

  /** Registers 0 to count - 1 exist at once. */
  constructor(count: number, room = count) {
    this.#halves = new Float64Array(2 * room);
    this.#count = count;
  }

  /** One more register. */
  create(): Register {
    if (2 * this.#count === this.#halves.length) {
      const halves = new Float64Array(4 * this.#count + 2);
      halves.set(this.#halves);
      this.#halves = halves;
    }
    return this.#count++;
  }

  get(register: Register): bigint {
    const high = this.#halves[2 * register];
    const low = this.#halves[2 * register + 1];
    if (high === 0 || high === -1) return BigInt(high * BASE + low);
    return Number.isNaN(high) ? this.#large[register] : (BigInt(high) << 52n) + BigInt(low);
  }

  set(to: Register, value: bigint): void {
    if (value >= MOST || value <= LEAST) {
      while (this.#large.length < to) this.#large.push(0n);
      this.#large[to] = value;
      this.#halves[2 * to] = Number.NaN;
    } else if (value >= 0n && value < WIDE_BASE) this.#put(to, 0, Number(value));
    else this.#put(to, Number(value >> 52n), Number(BigInt.asUintN(52, value)));
  }

  /** to = a + b. */
  add(to: Register, a: Register, b: Register): void {
    const halves = this.#halves;
    const high = halves[2 * a] + halves[2 * b];
    const low = halves[2 * a + 1] + halves[2 * b + 1];
    if (!(Math.abs(high) < BASE)) this.set(to, this.get(a) + this.get(b));
    else this.#put(to, high, low);
  }

  /** to = a - b. */
  subtract(to: Register, a: Register, b: Register): void {
    const halves = this.#halves;
    const high = halves[2 * a] - halves[2 * b];
    const low = halves[2 * a + 1] - halves[2 * b + 1];
    if (!(Math.abs(high) < BASE)) this.set(to, this.get(a) - this.get(b));
    else this.#put(to, high, low);
  }

  /** Halves an even value in place. */
  halve(register: Register): void {
    if (this.#halves[2 * register] === 0) this.#halves[2 * register + 1] /= 2;
    else this.set(register, this.get(register) >> 1n);
  }

  isLess(a: Register, b: Register): boolean {
    const halves = this.#halves;
    const gap = halves[2 * a] - halves[2 * b];
    if (gap === 0) return halves[2 * a + 1] < halves[2 * b + 1];
    return Number.isNaN(gap) ? this.get(a) < this.get(b) : gap < 0;
  }

  /** A test of whether a register exceeds a mark. */
  exceeding(mark: bigint): (register: Register) => boolean {
    // Rounding keeps order, so values that differ as doubles differ in the same way.
    const rounded = Number(mark);
    return (register) => {
      const gap = this.#halves[2 * register] * BASE + this.#halves[2 * register + 1] - rounded;
      return gap > 0 || (!(gap < 0) && this.get(register) > mark);
    };
  }

  isZero(register: Register): boolean {
    return this.#halves[2 * register] === 0 && this.#halves[2 * register + 1] === 0;
  }

  /** The low half may be off by one BASE either way. Which way cannot be foreseen, so this does not branch. */
  #put(to: Register, high: number, low: number): void {
    const carry = Math.floor(low / BASE);
    this.#halves[2 * to] = high + carry;
    this.#halves[2 * to + 1] = low - carry * BASE;
  }
}
