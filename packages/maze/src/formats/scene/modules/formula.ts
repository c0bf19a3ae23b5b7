import type { MazeError } from "../../../errors/maze-error.js";
import { quote } from "../../../errors/quote.js";
import { FUNCTIONS } from "./functions.js";
import { type Calculator, formulaError, type Quantity, truth } from "./quantity.js";

type Evaluator = (lookUp: (name: string) => Quantity, calculator: Calculator) => Quantity;
type Operation = (calculator: Calculator, a: Quantity, b: Quantity) => Quantity;

/** A formula of a module, ready to be worked out in many scopes. */
export interface Formula {
  readonly run: Evaluator;
  /** Its number of tokens. */
  readonly size: number;
}

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|[\p{L}_][\p{L}\d_]*|[<>=!]=|\S/giu;
const NAME = /^[\p{L}_]/u;
/** Keeps the recursion shallow. */
const LONGEST = 1000;

const comparison =
  (...signs: number[]): Operation =>
  (calculator, a, b) =>
    truth(signs.includes(calculator.compare(a, b)));

/** The binary operators, from the loosest to the tightest. */
function operatorLevels(): ReadonlyMap<string, Operation>[] {
  const levels: Record<string, Operation>[] = [
    { or: (c, a, b) => truth(c.sign(a) !== 0 || c.sign(b) !== 0) },
    { and: (c, a, b) => truth(c.sign(a) !== 0 && c.sign(b) !== 0) },
    {
      "==": comparison(0),
      "!=": comparison(-1, 1),
      "<": comparison(-1),
      "<=": comparison(-1, 0),
      ">": comparison(1),
      ">=": comparison(0, 1),
    },
    { "+": (c, a, b) => c.add(a, b), "-": (c, a, b) => c.add(a, c.negate(b)) },
    { "*": (c, a, b) => c.multiply(a, b), "/": (c, a, b) => c.divide(a, b), "%": modulo, mod: modulo },
  ];
  return levels.map((level) => new Map(Object.entries(level)));
}

const modulo: Operation = (calculator, a, b) => FUNCTIONS.mod(calculator, a, b);
const LEVELS = /* @__PURE__ */ operatorLevels();

/** Parses the plain arithmetic among the formulas of mathjs, which the simulator uses. */
export function compile(text: string, path: string): Formula {
  if (text.length > LONGEST) throw formulaError(text, `is longer than ${LONGEST} characters`, path);
  const tokens = text.match(TOKEN) ?? [];
  let next = 0;

  const unexpected = (): MazeError =>
    formulaError(
      text,
      next < tokens.length ? `has ${quote(tokens[next])} where we cannot read it` : "ends early",
      path,
    );
  const accept = (token: string): boolean => tokens[next] === token && ++next > 0;
  const expect = (token: string): void => {
    if (!accept(token)) throw unexpected();
  };

  function conditional(): Evaluator {
    const test = binary(0);
    if (!accept("?")) return test;
    const yes = conditional();
    expect(":");
    const no = conditional();
    return (lookUp, c) => (c.sign(test(lookUp, c)) !== 0 ? yes : no)(lookUp, c);
  }

  function binary(level: number): Evaluator {
    if (level === LEVELS.length) return product();
    let run = binary(level + 1);
    for (let count = 0; LEVELS[level].has(tokens[next]); count++) {
      // In mathjs a < b < c is a chain, not a comparison of a truth value.
      if (count > 0 && LEVELS[level].has("<")) throw unexpected();
      const operate = LEVELS[level].get(tokens[next++]) as Operation;
      const [left, right] = [run, binary(level + 1)];
      run = (lookUp, c) => operate(c, left(lookUp, c), right(lookUp, c));
    }
    return run;
  }

  /** A number may multiply what follows it, as in 2pi; but not in a divisor, where that reads two ways. */
  function product(): Evaluator {
    const isDivisor = tokens[next - 1] === "/";
    const left = unary();
    const follows = tokens[next] ?? "";
    const isOperand = follows === "(" || (NAME.test(follows) && !LEVELS.some((level) => level.has(follows)));
    if (!isOperand || isDivisor || !/^[\d.]/.test(tokens[next - 1])) return left;
    const right = unary();
    return (lookUp, c) => c.multiply(left(lookUp, c), right(lookUp, c));
  }

  function unary(): Evaluator {
    if (accept("+")) return unary();
    if (accept("-") || accept("not")) {
      const [operator, operand] = [tokens[next - 1], unary()];
      return (lookUp, c) =>
        operator === "-" ? c.negate(operand(lookUp, c)) : truth(c.sign(operand(lookUp, c)) === 0);
    }
    const base = atom();
    if (!accept("^")) return base;
    const exponent = unary();
    return (lookUp, c) => FUNCTIONS.pow(c, base(lookUp, c), exponent(lookUp, c));
  }

  function atom(): Evaluator {
    const token = tokens[next] ?? "";
    if (accept("(")) {
      const inner = conditional();
      expect(")");
      return inner;
    }
    if (!NAME.test(token) && !/\d/.test(token)) throw unexpected();
    next++;
    if (!NAME.test(token)) return (_, c) => c.literal(token);
    return accept("(") ? call(token) : (lookUp) => lookUp(token);
  }

  function call(name: string): Evaluator {
    if (!Object.hasOwn(FUNCTIONS, name))
      throw formulaError(text, `calls ${quote(name)}, which has no exact value here`, path);
    const apply: (calculator: Calculator, ...values: Quantity[]) => Quantity =
      FUNCTIONS[name as keyof typeof FUNCTIONS];
    const operands = [conditional()];
    while (accept(",")) operands.push(conditional());
    if (operands.length !== apply.length - 1)
      throw formulaError(text, `gives ${name} ${operands.length} values`, path);
    expect(")");
    return (lookUp, c) => apply(c, ...operands.map((operand) => operand(lookUp, c)));
  }

  const run = conditional();
  if (next < tokens.length) throw unexpected();
  return { run, size: tokens.length };
}
