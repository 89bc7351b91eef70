/** A magnitude as 0.`digits` × 10^`exponent`. Digits past the end are zeros, and zero has none. */
export interface Decimal {
  readonly digits: string;
  readonly exponent: number;
}

const ZERO: Decimal = { digits: '', exponent: 0 };

/** Every digit of a finite magnitude. The engine's own conversions stop at 100 digits and round ties up. */
export function exactDecimal(magnitude: number): Decimal {
  if (magnitude === 0) return ZERO;
  // Doubling is exact, and m / 2ᵏ = m 5ᵏ / 10ᵏ.
  let whole = magnitude;
  let places = 0;
  for (; !Number.isInteger(whole); places++) whole *= 2;
  const digits = String(BigInt(whole) * 5n ** BigInt(places));
  return { digits, exponent: digits.length - places };
}

/** Rounds to `count` significant digits, ties to even. A count of 0 or less rounds above the first digit. */
export function roundToDigits(value: Decimal, count: number): Decimal {
  const { digits, exponent } = value;
  if (count >= digits.length) return value;
  if (count < 0) return ZERO;
  const tie = digits[count] === '5' && !/[1-9]/.test(digits.slice(count + 1));
  const up = tie ? count > 0 && Number(digits[count - 1]) % 2 === 1 : digits[count] >= '5';
  if (!up) return count === 0 ? ZERO : { digits: digits.slice(0, count), exponent };
  let last = count - 1;
  while (digits[last] === '9') last--;
  if (last < 0) return { digits: '1', exponent: exponent + 1 };
  return { digits: digits.slice(0, last) + String(Number(digits[last]) + 1), exponent };
}

/** Digits with a decimal point after `before` of them and `after` behind it. A negative `before` inserts zeros. */
export function withPoint(digits: string, before: number, after: number): string {
  if (before <= 0) return `.${('0'.repeat(Math.min(-before, after)) + digits).padEnd(after, '0')}`;
  return `${digits.slice(0, before).padEnd(before, '0')}.${digits.slice(before).padEnd(after, '0')}`;
}
