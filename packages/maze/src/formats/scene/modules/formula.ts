import type { MazeError } from "../../../errors/maze-error.js";
import { quote } from "../../../errors/quote.js";
import { mod, pow } from "./functions.js";
import { type Calculator, formulaError, type Quantity, truth } from "./quantity.js";

/** The variables and functions that a formula may use. Each throws if it has no such name. */
export interface Names {
  lookUp(name: string, calculator: Calculator): Quantity;
  call(name: string, values: readonly Quantity[], calculator: Calculator): Quantity;
}

type Evaluator = (names: Names, calculator: Calculator) => Quantity;
/** Joins the two sides of an operator. */
type Operator = (left: Evaluator, right: Evaluator) => Evaluator;

/** A formula of a module, ready to be worked out in many scopes. */
export interface Formula {
  readonly run: Evaluator;
  /** Its number of tokens. */
  readonly size: number;
}

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|[\p{L}_$][\p{L}\d_$]*|#.*|[<>=!]=|\S/giu;
const NAME = /^[\p{L}_$]/u;
/** Keeps the recursion shallow. */
const LONGEST = 1000;

/** An operator that needs the values of both sides. */
function onValues(operate: (calculator: Calculator, a: Quantity, b: Quantity) => Quantity): Operator {
  return (left, right) => (names, c) => operate(c, left(names, c), right(names, c));
}

function comparison(...signs: number[]): Operator {
  return onValues((c, a, b) => truth(signs.includes(c.compare(a, b))));
}

/** The binary operators, from the loosest to the tightest. */
function operatorLevels(): ReadonlyMap<string, Operator>[] {
  const levels: Record<string, Operator>[] = [
    // The right side is worked out only if the left leaves a doubt, so a condition can guard a division.
    {
      or: (left, right) => (names, c) => truth(c.sign(left(names, c)) !== 0 || c.sign(right(names, c)) !== 0),
    },
    { xor: onValues((c, a, b) => truth((c.sign(a) !== 0) !== (c.sign(b) !== 0))) },
    {
      and: (left, right) => (names, c) =>
        truth(c.sign(left(names, c)) !== 0 && c.sign(right(names, c)) !== 0),
    },
    {
      "==": comparison(0),
      "!=": comparison(-1, 1),
      "<": comparison(-1),
      "<=": comparison(-1, 0),
      ">": comparison(1),
      ">=": comparison(0, 1),
    },
    { "+": onValues((c, a, b) => c.add(a, b)), "-": onValues((c, a, b) => c.add(a, c.negate(b))) },
    {
      "*": onValues((c, a, b) => c.multiply(a, b)),
      "/": onValues((c, a, b) => c.divide(a, b)),
      "%": onValues(mod),
      mod: onValues(mod),
    },
  ];
  return levels.map((level) => new Map(Object.entries(level)));
}

const LEVELS = /* @__PURE__ */ operatorLevels();

/** Parses the plain arithmetic among the formulas of mathjs, which the simulator uses. */
export function compile(text: string, path: string): Formula {
  if (text.length > LONGEST) throw formulaError(text, `is longer than ${LONGEST} characters`, path);
  const tokens = (text.match(TOKEN) ?? []).filter((token) => !token.startsWith("#"));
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
    return (names, c) => (c.sign(test(names, c)) !== 0 ? yes : no)(names, c);
  }

  function binary(level: number): Evaluator {
    if (level === LEVELS.length) return product();
    let run = binary(level + 1);
    for (let last: Evaluator | undefined; LEVELS[level].has(tokens[next]); ) {
      const operator = LEVELS[level].get(tokens[next++]) as Operator;
      // In mathjs a % before a sign may mean per cent.
      if (tokens[next - 1] === "%" && /^[-+]$/.test(tokens[next])) throw unexpected();
      const [left, right] = [run, binary(level + 1)];
      // There a < b < c is a chain, which means a < b and b < c.
      const link = last && LEVELS[level].has("<") && operator(last, right);
      run = link
        ? (names, c) => (c.sign(left(names, c)) === 0 ? truth(false) : link(names, c))
        : operator(left, right);
      last = right;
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
    return (names, c) => c.multiply(left(names, c), right(names, c));
  }

  function unary(): Evaluator {
    if (accept("+")) return unary();
    if (accept("-") || accept("not")) {
      const [operator, operand] = [tokens[next - 1], unary()];
      return (names, c) =>
        operator === "-" ? c.negate(operand(names, c)) : truth(c.sign(operand(names, c)) === 0);
    }
    const base = atom();
    if (!accept("^")) return base;
    const exponent = unary();
    return (names, c) => pow(c, base(names, c), exponent(names, c));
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
    if (NAME.test(token)) return accept("(") ? call(token) : (names, c) => names.lookUp(token, c);
    let value: Quantity | undefined;
    return (_, c) => (value ??= c.literal(token));
  }

  function call(name: string): Evaluator {
    const operands: Evaluator[] = [];
    if (!accept(")")) {
      do operands.push(conditional());
      while (accept(","));
      expect(")");
    }
    return (names, c) =>
      names.call(
        name,
        operands.map((operand) => operand(names, c)),
        c,
      );
  }

  const run = conditional();
  if (next < tokens.length) throw unexpected();
  return { run, size: tokens.length };
}
