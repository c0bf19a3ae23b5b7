import { MazeError } from "../../../errors/maze-error.js";
import { quote } from "../../../errors/quote.js";
import { ONE, ZERO } from "../../../numbers/exact.js";
import type { NumberReader } from "../../../numbers/number-reader.js";
import { Rational } from "../../../numbers/rational.js";
import type { Allowance } from "../../allowance.js";
import type { Resolver } from "../object.js";
import { compile, type Formula, type Names } from "./formula.js";
import { callBuiltIn } from "./functions.js";
import { Calculator, formulaError, type Quantity, quantity } from "./quantity.js";
import type { Definition } from "./statements.js";

/** What all the scopes of one scene share. */
interface Shared {
  readonly reader: NumberReader;
  readonly allowance: Allowance;
  readonly formulas: Map<string, Formula>;
  /** The tokens of the formulas that are being worked out, which bound the depth of the call stack. */
  nesting: number;
}

/** A function that a module defines. Its formula sees the names of `scope` as they are when it is called. */
interface OwnFunction {
  readonly parameters: readonly string[];
  readonly formula: string;
  readonly path: string;
  readonly scope: Scope;
}

/** A name whose value cannot be worked out holds the error, which matters only if the name is used. */
type Binding = Quantity | OwnFunction | MazeError;

/** A field that is one formula, between backticks. The simulator forgives a missing last one. */
const TEMPLATE = /^`([^`]+)`?$/;
/** An error takes far more time to make than a value. */
const VALUES_PER_ERROR = 64;
const DEEPEST_NESTING = 2000;

/** The names that a module's formulas may use at one place. A scope binds one name, or has a table of them. */
export class Scope implements Names, Resolver {
  private readonly shared: Shared;
  private readonly parent: Scope | undefined;
  private readonly name: string | undefined;
  private readonly value: Quantity | undefined;
  private table: Map<string, Binding> | undefined;

  private constructor(shared: Shared, parent?: Scope, name?: string, value?: Quantity) {
    this.shared = shared;
    this.parent = parent;
    this.name = name;
    this.value = value;
  }

  static outermost(reader: NumberReader, allowance: Allowance): Scope {
    const scope = new Scope({ reader, allowance, formulas: new Map(), nesting: 0 });
    scope.table = new Map(
      Object.entries({
        true: quantity(ONE),
        false: quantity(ZERO),
        pi: quantity(ZERO, ONE),
        PI: quantity(ZERO, ONE),
        tau: quantity(ZERO, new Rational(2n)),
        deg: quantity(ZERO, new Rational(1n, 180n)),
      }),
    );
    return scope;
  }

  /** A scope within this one, in which `name`, if it is given, has this value. */
  child(name?: string, value?: Quantity): Scope {
    return new Scope(this.shared, this, name, value);
  }

  define(name: string, path: string, work: () => Binding): void {
    const { allowance } = this.shared;
    allowance.spend(1, path);
    this.table ??= new Map();
    try {
      this.table.set(name, work());
    } catch (error) {
      if (!(error instanceof MazeError) || error.code === "limit") throw error;
      allowance.spend(VALUES_PER_ERROR, path);
      this.table.set(name, error);
    }
  }

  /** Carries out a statement of a module's `vars`. */
  execute(definition: Definition, path: string): void {
    const { formula } = definition;
    if (definition.kind === "function") {
      const { name, parameters } = definition;
      this.define(name, path, () => ({ parameters, formula, path, scope: this }));
      return;
    }
    const work = (): Binding => {
      if (definition.kind === "variables") return this.evaluate(formula, path);
      throw formulaError(formula, "gives a value in a way that we cannot read", path);
    };
    // In a = b = a + 1, both get the value that the formula had before either.
    const [first, ...others] = definition.names;
    if (first !== undefined) this.define(first, path, work);
    for (const name of others) this.define(name, path, () => this.find(first) as Binding);
  }

  evaluate(text: string, path: string): Quantity {
    const { shared } = this;
    const { formulas, reader, allowance } = shared;
    if (!formulas.has(text)) formulas.set(text, compile(text, path));
    const { run, size } = formulas.get(text) as Formula;
    allowance.spend(size, path);
    shared.nesting += size;
    try {
      if (shared.nesting > DEEPEST_NESTING) throw formulaError(text, "calls itself too many times", path);
      return reader.compute(path, () => run(this, new Calculator(reader, text, path)));
    } finally {
      shared.nesting -= size;
    }
  }

  lookUp(name: string, calculator: Calculator): Quantity {
    const binding = this.find(name);
    if (binding && "plain" in binding) return binding;
    throw binding instanceof MazeError
      ? binding
      : calculator.refusal(`uses ${quote(name)}, which has no exact value here`);
  }

  call(name: string, values: readonly Quantity[], calculator: Calculator): Quantity {
    const binding = this.find(name);
    if (binding === undefined) return callBuiltIn(name, values, calculator);
    if (binding instanceof MazeError) throw binding;
    if ("plain" in binding) throw calculator.refusal(`calls ${quote(name)}, which is a number here`);
    const { parameters, formula, path, scope } = binding;
    if (values.length !== parameters.length)
      throw calculator.refusal(`gives ${name} ${values.length} values`);
    return parameters.reduce((outer, each, i) => outer.child(each, values[i]), scope).evaluate(formula, path);
  }

  holds(text: string, path: string): boolean {
    return new Calculator(this.shared.reader, text, path).sign(this.evaluate(text, path)) !== 0;
  }

  /** The value of a field that holds a number, a truth value or a formula. */
  quantityOf(value: unknown, path: string): Quantity {
    const formula = typeof value === "boolean" ? `${value}` : formulaIn(value);
    return formula ? this.evaluate(formula, path) : quantity(this.shared.reader.number(value, path));
  }

  resolve(value: unknown, path: string): unknown {
    const formula = formulaIn(value);
    return formula
      ? new Calculator(this.shared.reader, formula, path).exact(this.evaluate(formula, path))
      : value;
  }

  private find(name: string): Binding | undefined {
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      const binding = scope.name === name ? scope.value : scope.table?.get(name);
      if (binding) return binding;
    }
    return undefined;
  }
}

function formulaIn(value: unknown): string | undefined {
  return typeof value === "string" ? TEMPLATE.exec(value)?.[1] : undefined;
}
