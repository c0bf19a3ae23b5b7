/**
 * Makes `instanceof` hold across copies of this package, as when one program loads both its ESM and its
 * CommonJS build. A subclass keeps the usual test.
 */
export function brand(type: { readonly prototype: object }, name: string): void {
  const mark = Symbol.for(`@mirror-maze/maze/${name}`);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: typeof type, value: Record<symbol, unknown> | undefined): boolean {
      return this === type
        ? value?.[mark] === true
        : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}
