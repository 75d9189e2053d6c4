import { toArea } from "./areas";
import { invalidArgument, notModeled } from "./errors";
import { FUNCTIONS, OPERATORS, type Operation } from "./formula-functions";
import type { Result } from "./model";

interface Corner {
  readonly row: number;
  readonly column: number;
  readonly fixesRow: boolean;
  readonly fixesColumn: boolean;
}

export type Expression =
  | { readonly constant: Result }
  | { readonly corners: readonly Corner[] }
  | { readonly operation: Operation; readonly operands: readonly Expression[] };

const TOKEN = /"(?:[^"]|"")*"|#REF!|\d+\.?\d*|\.\d+|[\p{L}_$][\p{L}\d_$.]*|<>|<=|>=|\S/gu;
const REFERENCE = /^\$?[A-Z]{1,3}\$?[1-9]\d{0,5}$/i;
const LOOSEST_FIRST = [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"]];

const MOST_REMEMBERED = 1000;

/** A conditional format is worked out for every cell that is drawn. */
const remembered = new Map<string, Expression>();

/** Throws InvalidArgument where Excel would not take the formula. */
export function parseFormula(formula: string): Expression {
  const expression = remembered.get(formula) ?? parse(formula);
  if (remembered.size === MOST_REMEMBERED) remembered.clear();
  remembered.set(formula, expression);
  return expression;
}

function cornerOf(token: string): Corner {
  const { row, column } = toArea(token);
  return { row, column, fixesRow: /\$\d/.test(token), fixesColumn: token.startsWith("$") };
}

function parse(formula: string): Expression {
  const tokens: string[] = formula.slice(1).match(TOKEN) ?? [];
  const malformed = (): Error => invalidArgument("There is a problem with this formula.");
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() === token;

  function operation(symbol: string, ...operands: Expression[]): Expression {
    const found = OPERATORS[symbol] ?? FUNCTIONS[symbol];
    if (!found) throw notModeled(`the function ${symbol}`);
    return { operation: found, operands };
  }

  function binary(level = 0): Expression {
    const symbols = LOOSEST_FIRST[level];
    if (!symbols) return operand();
    let left = binary(level + 1);
    for (let symbol = symbols.find(take); symbol; symbol = symbols.find(take)) {
      left = operation(symbol, left, binary(level + 1));
    }
    return left;
  }

  function listed(): Expression[] {
    const items = [binary()];
    while (take(",")) items.push(binary());
    if (!take(")")) throw malformed();
    return items;
  }

  function operand(): Expression {
    if (take("+")) return operand();
    if (take("-")) return operation("-", { constant: 0 }, operand());
    if (take("#REF!")) return { constant: { error: "#REF!" } };
    if (take("(")) {
      const inner = binary();
      if (!take(")")) throw malformed();
      return inner;
    }
    const token = tokens.shift() ?? "";
    if (/^".*"$/s.test(token)) return { constant: token.slice(1, -1).replaceAll('""', '"') };
    if (/^\.?\d/.test(token)) return { constant: Number(token) };
    if (!/^[\p{L}_$]/u.test(token)) throw malformed();
    if (take("!") || take("[")) throw notModeled("references to other sheets or to tables");
    if (take("(")) return operation(token.toUpperCase(), ...(take(")") ? [] : listed()));
    if (/^(true|false)$/i.test(token)) return { constant: token.toUpperCase() === "TRUE" };
    if (!REFERENCE.test(token)) return { constant: { error: "#NAME?" } };
    return { corners: (take(":") ? [token, tokens.shift() ?? ""] : [token]).map(cornerOf) };
  }

  const expression = binary();
  if (tokens.length > 0) throw malformed();
  return expression;
}
