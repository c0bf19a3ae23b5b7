import { type RealError, refusal } from "../errors.js";
import { diagnose } from "./diagnose.js";
import { LITERAL, MINUS } from "./literal.js";

export type FunctionName = "sqrt" | "cos" | "sin" | "tan";

/** Sums and products are lists, so the tree is only as deep as its brackets and powers. */
export type Expression =
  | { readonly kind: "literal"; readonly text: string }
  | { readonly kind: "symbol"; readonly name: "pi" | "x" }
  | { readonly kind: "sum" | "product"; readonly operands: readonly Expression[] }
  | { readonly kind: "negative" | "reciprocal"; readonly operand: Expression }
  | { readonly kind: "power"; readonly base: Expression; readonly exponent: Expression }
  | { readonly kind: "call"; readonly name: FunctionName; readonly operand: Expression }
  | { readonly kind: "root"; readonly polynomial: Expression; readonly near: Expression };

const TOKEN = new RegExp(`${LITERAL}|[a-z]+|\\S`, "giu");
const SPELLINGS: Readonly<Record<string, string>> = { "×": "*", "°": "deg", π: "pi" };
const RAISED = /[⁺⁻]?[⁰¹²³⁴-⁹]+/g;
const DEEPEST = 100;
const PI: Expression = { kind: "symbol", name: "pi" };
const OVER_180: Expression = { kind: "reciprocal", operand: { kind: "literal", text: "180" } };

/**
 * sum     = product { ("+" | "-") product }
 * product = signed [symbol ["^" signed]] { ("*" | "/") signed | "deg" }
 * signed  = ["+" | "-"] atom ["^" signed]
 * atom    = literal | symbol | [function] "(" sum ")" | "root(" sum "near" sum ")"
 *
 * `deg` applies to the whole product before it, so `360/7deg` is a seventh of a turn.
 */
export function parseExpression(text: string): Expression {
  const tokens = (text.replace(MINUS, "-").replace(RAISED, withCaret).match(TOKEN) ?? []).map((token) =>
    token.length === 1 ? (SPELLINGS[token] ?? token) : token.toLowerCase(),
  );
  let at = 0;
  let depth = 0;

  const unexpected = (wanted?: string): RealError => diagnose(text, tokens[at - 1], tokens[at], wanted);

  function take(token: string): boolean {
    if (tokens[at] !== token) return false;
    at++;
    return true;
  }

  function sumBefore(closing: string): Expression {
    const inner = sum();
    if (!take(closing)) throw unexpected(closing);
    return inner;
  }

  function sum(): Expression {
    const operands = [product()];
    for (;;) {
      if (take("+")) operands.push(product());
      else if (take("-")) operands.push({ kind: "negative", operand: product() });
      else return operands.length === 1 ? operands[0] : { kind: "sum", operands };
    }
  }

  function product(): Expression {
    const operands = [signed()];
    if (tokens[at] === "pi" || (tokens[at] === "x" && !/^[\d.]/.test(tokens[at + 1] ?? "")))
      operands.push(signed());
    for (;;) {
      if (take("*")) operands.push(signed());
      else if (take("/")) operands.push({ kind: "reciprocal", operand: signed() });
      else if (take("deg")) operands.push(PI, OVER_180);
      else return operands.length === 1 ? operands[0] : { kind: "product", operands };
    }
  }

  function signed(): Expression {
    if (++depth > DEEPEST) throw refusal("syntax", `has brackets or powers more than ${DEEPEST} deep`);
    const negative = !take("+") && take("-");
    const base = atom();
    const operand: Expression = take("^") ? { kind: "power", base, exponent: signed() } : base;
    depth--;
    return negative ? { kind: "negative", operand } : operand;
  }

  function atom(): Expression {
    const name = tokens[at] ?? "";
    if (take("(")) return sumBefore(")");
    if (!/^(\.?\d|(pi|x|sqrt|cos|sin|tan|root)$)/.test(name)) throw unexpected();
    at++;
    if (/^[\d.]/.test(name)) return { kind: "literal", text: name };
    if (name === "pi" || name === "x") return { kind: "symbol", name };
    if (!take("(")) throw unexpected("(");
    if (name === "root") return { kind: "root", polynomial: sumBefore("near"), near: sumBefore(")") };
    return { kind: "call", name: name as FunctionName, operand: sumBefore(")") };
  }

  const whole = sum();
  if (at < tokens.length) throw unexpected();
  return whole;
}

function withCaret(raised: string): string {
  return `^(${raised.normalize("NFKC").replace(MINUS, "-")})`;
}
