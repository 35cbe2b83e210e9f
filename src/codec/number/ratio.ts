/** Exact fractions of BigInts. They are never reduced, since nothing here needs lowest terms. */
export interface Ratio {
  top: bigint;
  /** Always positive. */
  bottom: bigint;
}

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function bitLength(value: bigint): number {
  if (value === 0n) return 0;
  const hex = abs(value).toString(16);
  return hex.length * 4 - (Math.clz32(parseInt(hex.charAt(0), 16)) - 28);
}

export function mask(width: number): bigint {
  return (1n << BigInt(width)) - 1n;
}

export function pow10(power: number): bigint {
  return 10n ** BigInt(power);
}

export function whole(value: bigint): Ratio {
  return { top: value, bottom: 1n };
}

/** value × 2^exp2 × 10^exp10 */
export function scaled({ top, bottom }: Ratio, exp2: number, exp10 = 0): Ratio {
  return {
    top: (top << BigInt(Math.max(exp2, 0))) * pow10(Math.max(exp10, 0)),
    bottom: (bottom << BigInt(Math.max(-exp2, 0))) * pow10(Math.max(-exp10, 0)),
  };
}

export function subtract(a: Ratio, b: Ratio): Ratio {
  return { top: a.top * b.bottom - b.top * a.bottom, bottom: a.bottom * b.bottom };
}

/** The nearest whole number to a ratio that is not negative. A tie goes to the even one. */
export function roundHalfEven({ top, bottom }: Ratio): { value: bigint; exact: boolean } {
  const quotient = top / bottom;
  const twiceRest = (top - quotient * bottom) * 2n;
  const up = twiceRest > bottom || (twiceRest === bottom && quotient % 2n === 1n);
  return { value: up ? quotient + 1n : quotient, exact: twiceRest === 0n };
}

/** floor(log2) of a positive ratio. */
export function floorLog2(ratio: Ratio): number {
  const guess = bitLength(ratio.top) - bitLength(ratio.bottom);
  const { top, bottom } = scaled(ratio, -guess);
  return top >= bottom ? guess : guess - 1;
}

/** floor(log10) of a positive ratio. */
export function floorLog10(ratio: Ratio): number {
  const guess = Math.floor((floorLog2(ratio) + 1) * Math.log10(2));
  const { top, bottom } = scaled(ratio, 0, -guess);
  return top >= bottom ? guess : guess - 1;
}
