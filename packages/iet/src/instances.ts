/** A class that its ES module and CommonJS copies both know by one name. */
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
