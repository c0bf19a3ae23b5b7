export { abs, bitLength, floorDivide, gcd, lcm, squareRoot } from "./bigint.js";
export { type Column, column, total, widestOf } from "./column.js";
export { dotProduct } from "./dot.js";
export { add, combine, type Int, multiply, narrow, quotient, shortGcd, subtract, widen } from "./int.js";
export { countAtMost, firstWhere, ranks, sortedOrder } from "./order.js";
export { BIGINT_CAPACITY, isBigIntOverflow } from "./overflow.js";
export { copyOf, pooled } from "./pool.js";
