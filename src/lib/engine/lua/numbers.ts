/** Numbers to text and back, and the arithmetic in which LuaJ parts from JavaScript. */

const LONG_LIMIT = 2 ** 63;

/** Lays out digits as Java does: plain from 0.001 up to 10 million, else with an exponent. */
function javaLayout(exponential: string): string {
  const [mantissa, exponentText] = exponential.split('e');
  const exponent = Number(exponentText);
  const plain = exponent >= -3 && exponent < 7;
  const digits = plain
    ? String(Number(exponential))
    : mantissa.replace(/(\.\d*?)0+$/, '$1').replace(/\.$/, '');
  return `${digits}${digits.includes('.') ? '' : '.0'}${plain ? '' : `E${exponent}`}`;
}

export function doubleText(value: number): string {
  return Number.isFinite(value) ? javaLayout(value.toExponential()) : String(value);
}

/** The fewest digits that still name the same 32-bit float. */
export function floatText(value: number): string {
  const float = Math.fround(value);
  if (!Number.isFinite(float)) return String(float);
  let decimals = 1;
  while (Math.fround(Number(float.toExponential(decimals))) !== float) decimals++;
  return javaLayout(roundHalfEven(float, decimals));
}

/** `toExponential` breaks an exact tie upwards, Java towards the even digit. */
function roundHalfEven(value: number, decimals: number): string {
  const [mantissa, exponent] = value.toExponential(decimals + 20).split('e');
  const tie = /^(.*[02468])50{19}$/.exec(mantissa);
  return tie ? `${tie[1]}e${exponent}` : value.toExponential(decimals);
}

/** Java's cast to `long`: cuts the fraction and stops at the ends of the range. */
export function toLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  if (value >= LONG_LIMIT) return 2n ** 63n - 1n;
  return BigInt(Math.trunc(Math.max(value, -LONG_LIMIT)));
}

/** What a library function makes of a number where it wants a whole one: wraps at 32 bits. */
export const toInt = (value: number): number =>
  value >= LONG_LIMIT ? -1 : value <= -LONG_LIMIT ? 0 : value | 0;

export function numberText(value: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  if (Number.isNaN(value)) return 'nan';
  if (!Number.isFinite(value)) return value > 0 ? 'inf' : '-inf';
  return Number.isInteger(value) && Math.abs(value) <= LONG_LIMIT
    ? String(toLong(value))
    : floatText(value);
}

function trimSpaces(text: string): string {
  let from = 0;
  let to = text.length;
  while (text[from] === ' ') from++;
  while (to > from && text[to - 1] === ' ') to--;
  return text.slice(from, to);
}

/** A lone `-` or `0x` reads as zero on the phone, so no digits at all is not an error here. */
function readDigits(text: string, base: number): number | undefined {
  const negative = text.startsWith('-');
  let total = 0;
  for (const character of negative ? text.slice(1) : text) {
    const digit = parseInt(character, base);
    total = total * base + digit;
    if (!(total < LONG_LIMIT)) return undefined;
  }
  return negative ? 0 - total : total;
}

export function readNumber(padded: string, base?: number): number | undefined {
  const text = trimSpaces(padded);
  if (text === '') return undefined;
  if (base) return readDigits(text, base);
  if (text === '-') return 0;
  if (/^0x/i.test(text)) return readDigits(text.slice(2), 16);
  const decimal = text.slice(0, 64);
  return /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i.test(decimal)
    ? Number(decimal) + 0
    : undefined;
}

export const modulo = (left: number, right: number): number =>
  right === 0 ? NaN : left - right * Math.floor(left / right);
