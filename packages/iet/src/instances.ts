/** A program may load both the ES module and the CommonJS build, and so two copies of a class. Both have one brand. */
interface Branded {
  readonly brand?: string;
  readonly prototype: object;
}

/** `instanceof`, made true for the other copy's instances too. A caller's subclass keeps the usual test. */
export function isInstance(type: Branded, value: unknown): boolean {
  return Object.hasOwn(type, "brand")
    ? (value?.constructor as Branded | undefined)?.brand === type.brand
    : Object.prototype.isPrototypeOf.call(type.prototype, value as object);
}
