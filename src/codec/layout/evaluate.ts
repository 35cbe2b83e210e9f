/** Interprets expressions. They arrive in links, so they are never run as JavaScript. */
import { quote } from '../wording.ts';
import { Stop, type Expression } from './model.ts';

export type Operand = bigint | string;
export type NameExpression = Extract<Expression, { kind: 'name' }>;

/** No size or tag needs more, and it keeps `1 << 4000000000` from being worked out. */
const WIDEST_BITS = 256n;

function divisor(value: bigint): bigint {
  if (value === 0n) throw new Stop('This divides by zero.');
  return value;
}

const shift = (by: bigint) => (by > WIDEST_BITS ? WIDEST_BITS + 1n : by < 0n ? 0n : by);

const BINARY: Record<string, (a: bigint, b: bigint) => bigint | boolean> = {
  '*': (a, b) => a * b,
  '/': (a, b) => a / divisor(b),
  '%': (a, b) => a % divisor(b),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '<<': (a, b) => a << shift(b),
  '>>': (a, b) => a >> shift(b),
  '&': (a, b) => a & b,
  '^': (a, b) => a ^ b,
  '|': (a, b) => a | b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};
const UNARY: Record<string, (a: bigint) => bigint | boolean> = {
  '-': (a) => -a,
  '+': (a) => a,
  '~': (a) => ~a,
  '!': (a) => a === 0n,
};

export function numeric(operand: Operand): bigint {
  if (typeof operand === 'string') throw new Stop(`${quote(operand)} is not a whole number.`);
  return operand;
}

export function evaluate(expression: Expression, lookUp: (name: NameExpression) => Operand): Operand {
  if (expression.kind === 'name') return lookUp(expression);
  if (expression.kind !== 'operation') return expression.value;
  const { operator, operands } = expression;
  const operand = (index: number) => evaluate(operands[index] ?? { kind: 'number', value: 0n }, lookUp);
  const holds = (index: number) => numeric(operand(index)) !== 0n;
  if (operator === '?') return operand(holds(0) ? 1 : 2);
  if (operator === '&&') return BigInt(holds(0) && holds(1));
  if (operator === '||') return BigInt(holds(0) || holds(1));
  if (operator === '==' || operator === '!=')
    return BigInt((operand(0) === operand(1)) === (operator === '=='));
  const result = BigInt(
    (operands.length === 1
      ? UNARY[operator]?.(numeric(operand(0)))
      : BINARY[operator]?.(numeric(operand(0)), numeric(operand(1)))) ?? 0,
  );
  if (BigInt.asIntN(Number(WIDEST_BITS), result) !== result)
    throw new Stop(`This arithmetic goes past ${String(WIDEST_BITS)} bits.`);
  return result;
}

export function namesIn(expression: Expression): NameExpression[] {
  return expression.kind === 'name'
    ? [expression]
    : expression.kind === 'operation'
      ? expression.operands.flatMap(namesIn)
      : [];
}

/** The value of an expression that names no field. The parser has already folded those to one number. */
export function constantOf(expression: Expression | undefined): number | undefined {
  return expression?.kind === 'number' ? Number(expression.value) : undefined;
}

/** The least input, from 0 up, at which a rising function reaches `target`. */
export function leastReaching(rising: (input: bigint) => Operand, target: bigint): bigint {
  let [low, high] = [0n, 1n << 64n];
  while (low < high) {
    const middle = (low + high) / 2n;
    if (Number(rising(middle)) < target) low = middle + 1n;
    else high = middle;
  }
  return low;
}
