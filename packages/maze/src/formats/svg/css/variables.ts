import type { CssNode } from "css-tree";
import { limitError } from "../../../errors/limits.js";
import type { Allowance } from "../../allowance.js";
import { libraries } from "../libraries.js";
import { parseCss } from "./parser.js";
import { unreadable, usesVariable } from "./properties.js";

/** What all the variables of one drawing share. */
export interface VariableContext {
  readonly allowance: Allowance;
  readonly deepest: number;
  readonly registered: ReadonlySet<string>;
}

const VALUES_PER_PARSE = 32;

/** The custom properties of an element: those that it declares, and those that it inherits. */
export class Variables {
  /** It is the same for two elements only if their variables are. */
  readonly key: string;
  private readonly context: VariableContext;
  private readonly declared: ReadonlyMap<string, string>;
  private readonly outer: Variables | undefined;
  /** Undefined for one that has no value. */
  private readonly resolved = new Map<string, string | undefined>();
  /** Those that are being resolved, the outermost first. */
  private readonly pending: string[] = [];
  private readonly circular = new Set<string>();
  private readonly inner = new Map<string, Variables>();

  constructor(context: VariableContext, declared = new Map<string, string>(), outer?: Variables) {
    this.context = context;
    this.declared = declared;
    this.outer = outer;
    this.key = outer ? `${outer.key}.${outer.inner.size}` : "";
  }

  /** The variables of an element within this one. */
  with(declared: Map<string, string>): Variables {
    const text = JSON.stringify([...declared]);
    this.context.allowance.spend(text.length / 16);
    const variables = this.inner.get(text) ?? new Variables(this.context, declared, this);
    this.inner.set(text, variables);
    return variables;
  }

  /** A value with each `var()` replaced; undefined if one has neither a value nor a fallback. */
  substitute(value: string): string | undefined {
    if (!usesVariable(value)) return value;
    this.context.allowance.spend(VALUES_PER_PARSE + value.length);
    const calls = variableCalls(value);
    if (calls === undefined) return undefined;
    let result = "";
    let end = 0;
    for (const { name, fallback, start, stop } of calls) {
      const replacement =
        this.valueOf(name) ?? (fallback === undefined ? undefined : this.substitute(fallback));
      if (replacement === undefined) return undefined;
      this.context.allowance.spend(replacement.length / 4);
      result += `${value.slice(end, start)} ${replacement} `;
      end = stop;
    }
    return result + value.slice(end);
  }

  private valueOf(name: string): string | undefined {
    const { registered, deepest } = this.context;
    if (registered.has(name)) throw unreadable("@property", name);
    const written = this.declared.get(name);
    if (written === undefined || /^(?:inherit|unset|revert)$/i.test(written))
      return this.outer?.valueOf(name);
    if (this.resolved.has(name) || /^initial$/i.test(written)) return this.resolved.get(name);
    const { pending, circular } = this;
    if (pending.includes(name)) {
      for (const member of pending.slice(pending.indexOf(name))) circular.add(member);
      return undefined;
    }
    if (pending.push(name) > deepest) throw limitError("maxDepth", `variables go more than ${deepest} deep`);
    const value = this.substitute(written);
    pending.pop();
    this.resolved.set(name, circular.has(name) ? undefined : value);
    return this.resolved.get(name);
  }
}

interface VariableCall {
  readonly name: string;
  readonly fallback: string | undefined;
  readonly start: number;
  readonly stop: number;
}

/** Each `var()` in a value, but not those in a fallback. Undefined if the value cannot be parsed. */
function variableCalls(value: string): VariableCall[] | undefined {
  const { generate, walk } = libraries().css;
  const calls: VariableCall[] = [];
  try {
    walk(parseCss(value, { context: "value", positions: true }), (node: CssNode) => {
      if (node.type !== "Function" || node.name.toLowerCase() !== "var" || !node.loc) return;
      const [name, comma, fallback = ""] = node.children.toArray().map((child) => generate(child));
      const [start, stop] = [node.loc.start.offset, node.loc.end.offset];
      calls.push({ name, fallback: comma === undefined ? undefined : fallback, start, stop });
    });
    return calls;
  } catch {
    return undefined;
  }
}
