/** The values lately made for some keys. It forgets the oldest, so that endless distinct keys cannot fill the memory. */
export class Recent<Key, Value> {
  readonly #values = new Map<Key, Value>();
  readonly #capacity: number;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get(key: Key, make: () => Value): Value {
    let value = this.#values.get(key);
    if (value === undefined) {
      value = make();
      if (this.#values.size >= this.#capacity) this.#values.delete(this.#values.keys().next().value as Key);
      this.#values.set(key, value);
    }
    return value;
  }
}
