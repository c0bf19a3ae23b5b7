/** Covers the rounding in z^order and in the recurrence, which is under order^2 units. */
const GUARD_BITS = 64;

type Complex = readonly [bigint, bigint];

/** 1, 2 cos(pi / order), 2 cos(2 pi / order), ...: `count` of them, each times 2^bits and within 2. */
export function cosineValues(order: number, count: number, bits: number): bigint[] {
  if (count === 1) return [1n << BigInt(bits)];
  const scale = BigInt(bits + GUARD_BITS);
  const first = 2n * rootOfMinusOne(order, bits + GUARD_BITS)[0];
  const values = [2n << scale, first];
  for (let k = 2; k < count; k++) values.push(((first * values[k - 1]) >> scale) - values[k - 2]);
  values[0] >>= 1n;
  return values.map((value) => value >> BigInt(GUARD_BITS));
}

/**
 * exp(i pi / order) times 2^bits, by Newton's method on z^order = -1. A step turns an error e into
 * about order x e^2, so with orders under 2^16 it doubles the good bits, less 16.
 */
function rootOfMinusOne(order: number, bits: number): Complex {
  const scale = BigInt(bits);
  if (bits <= 48) {
    const fixed = (value: number) => BigInt(Math.round(value * 2 ** bits));
    return [fixed(Math.cos(Math.PI / order)), fixed(Math.sin(Math.PI / order))];
  }
  const times = ([a, b]: Complex, [c, d]: Complex): Complex => [
    (a * c - b * d) >> scale,
    (a * d + b * c) >> scale,
  ];
  const coarse = (bits >> 1) + 16;
  const [x, y] = rootOfMinusOne(order, coarse).map((part) => part << BigInt(bits - coarse));
  let power: Complex = [x, y];
  for (const bit of order.toString(2).slice(1)) {
    power = times(power, power);
    if (bit === "1") power = times(power, [x, y]);
  }
  const [dx, dy] = times([x, y], [power[0] + (1n << scale), power[1]]);
  return [x + dx / BigInt(order), y + dy / BigInt(order)];
}
