import { MazeError } from "../../../errors/maze-error.js";
import { quote } from "../../../errors/quote.js";
import { ONE, ZERO } from "../../../numbers/exact.js";
import type { NumberReader } from "../../../numbers/number-reader.js";
import { Rational } from "../../../numbers/rational.js";
import type { Allowance } from "../../allowance.js";
import type { Resolve } from "../object.js";
import { compile, type Formula } from "./formula.js";
import { Calculator, type Quantity, quantity } from "./quantity.js";

/** What all the scopes of one scene share. */
interface Shared {
  readonly reader: NumberReader;
  readonly allowance: Allowance;
  readonly formulas: Map<string, Formula>;
}

/** A field that is one formula, between backticks. The simulator forgives a missing last one. */
const TEMPLATE = /^`([^`]+)`?$/;

/** The names that a module's formulas may use at one place. */
export class Scope {
  private readonly shared: Shared;
  private readonly parent: Scope | undefined;
  /** A name whose value cannot be worked out holds the error, which matters only if the name is used. */
  private readonly values = new Map<string, Quantity | MazeError>();

  private constructor(shared: Shared, parent?: Scope) {
    this.shared = shared;
    this.parent = parent;
  }

  static outermost(reader: NumberReader, allowance: Allowance): Scope {
    const scope = new Scope({ reader, allowance, formulas: new Map() });
    scope.values
      .set("true", quantity(ONE))
      .set("false", quantity(ZERO))
      .set("pi", quantity(ZERO, ONE))
      .set("PI", quantity(ZERO, ONE))
      .set("tau", quantity(ZERO, new Rational(2n)))
      .set("deg", quantity(ZERO, new Rational(1n, 180n)));
    return scope;
  }

  child(): Scope {
    return new Scope(this.shared, this);
  }

  define(name: string, path: string, work: () => Quantity): void {
    this.spend(1, path);
    try {
      this.values.set(name, work());
    } catch (error) {
      if (!(error instanceof MazeError) || error.code === "limit") throw error;
      // An error costs far more than a value.
      this.spend(16, path);
      this.values.set(name, error);
    }
  }

  evaluate(text: string, path: string): Quantity {
    const { formulas, reader } = this.shared;
    const formula = formulas.get(text) ?? compile(text, path);
    formulas.set(text, formula);
    this.spend(formula.size, path);
    const calculator = new Calculator(reader, text, path);
    const lookUp = (name: string): Quantity => {
      const value =
        this.find(name) ?? calculator.refusal(`uses ${quote(name)}, which has no exact value here`);
      if (value instanceof MazeError) throw value;
      return value;
    };
    return reader.compute(path, () => formula.run(lookUp, calculator));
  }

  holds(text: string, path: string): boolean {
    return new Calculator(this.shared.reader, text, path).sign(this.evaluate(text, path)) !== 0;
  }

  /** The value of a field that holds a number, a truth value or a formula. */
  quantityOf(value: unknown, path: string): Quantity {
    const formula = typeof value === "boolean" ? `${value}` : formulaIn(value);
    return formula ? this.evaluate(formula, path) : quantity(this.shared.reader.number(value, path));
  }

  readonly resolve: Resolve = (value, path) => {
    const formula = formulaIn(value);
    return formula
      ? new Calculator(this.shared.reader, formula, path).exact(this.evaluate(formula, path))
      : value;
  };

  /** A scope for each value of a loop's variable, from its start to its end inclusive. */
  *loop({ name, place, bounds }: { name: string; place: string; bounds: Quantity[] }): Generator<Scope> {
    const [start, step, end] = bounds;
    const { reader } = this.shared;
    const calculator = new Calculator(reader, name, place);
    const sense = calculator.sign(step);
    if (sense === 0) throw calculator.refusal("has a step of 0, so its loop never ends");
    const isPast = (value: Quantity): boolean =>
      reader.compute(place, () => calculator.compare(value, end) === sense);
    for (
      let value = start;
      !isPast(value);
      value = reader.compute(place, () => calculator.add(value, step))
    ) {
      const scope = this.child();
      scope.define(name, place, () => value);
      yield scope;
    }
  }

  private find(name: string): Quantity | MazeError | undefined {
    return this.values.get(name) ?? this.parent?.find(name);
  }

  private spend(values: number, path: string): void {
    if (!this.shared.allowance.covers(values)) throw this.shared.allowance.error({ path });
  }
}

function formulaIn(value: unknown): string | undefined {
  return typeof value === "string" ? TEMPLATE.exec(value)?.[1] : undefined;
}
