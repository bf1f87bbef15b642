/** `string.format`, which on the phone lays out whole numbers and nothing else. */
import { doubleText, toLong } from '../numbers.ts';
import type { Call } from '../vm/index.ts';

interface Layout {
  flags: string;
  width: number;
  precision: number | undefined;
}

const DIRECTIVE = /%([-+ #0]*)(\d*)(?:\.(\d*))?([^]?)/g;
const RADIX: Record<string, number> = { o: 8, u: 10, x: 16, X: 16 };

function layOutWhole(text: string, { flags, width, precision }: Layout): string {
  const negative = text.startsWith('-');
  const sign = negative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const digits = text === '0' && precision === 0 ? '' : text.slice(negative ? 1 : 0);
  const left = flags.includes('-');
  const fewest = precision ?? (flags.includes('0') && !left ? width - sign.length : 0);
  const signed = sign + digits.padStart(fewest, '0');
  return left ? signed.padEnd(width) : signed.padStart(width);
}

function quoted(bytes: string): string {
  const escaped = bytes.replace(/[^ !#-[\]-~\x80-\xff]/g, (byte, at: number) => {
    if ('"\\\n'.includes(byte)) return `\\${byte}`;
    const digitFollows = /\d/.test(bytes[at + 1] ?? '');
    return `\\${String(byte.charCodeAt(0)).padStart(digitFollows ? 3 : 0, '0')}`;
  });
  return `"${escaped}"`;
}

function convert(call: Call, position: number, directive: string, layout: Layout): string {
  const letter = directive.at(-1) ?? '';
  if (letter === 'd' || letter === 'i') {
    const whole = call.int(position);
    if (whole !== Math.trunc(call.number(position))) call.host.quirk('wrapped-integer', directive);
    return layOutWhole(String(whole), layout);
  }
  if (letter in RADIX) {
    const digits = toLong(call.number(position)).toString(RADIX[letter]);
    return layOutWhole(letter === 'X' ? digits.toUpperCase() : digits, layout);
  }
  if (letter === 'c') return String.fromCharCode(call.int(position) & 255);
  if (letter === 'q') return quoted(call.string(position));
  if (!'seEfgG'.includes(letter))
    call.fail(`does not know \`${directive}\`; write \`%%\` for a percent sign`);

  const text = letter === 's' ? call.string(position) : doubleText(call.number(position));
  if (layout.width > 0 || layout.precision !== undefined)
    call.host.quirk('ignored-width', directive);
  return text.length < 100 ? text.split('\0')[0] : text;
}

export function format(call: Call): string {
  const { budget } = call.host;
  const template = call.string(1);
  let position = 1;
  let length = template.length;
  const text = template.replace(
    DIRECTIVE,
    (directive, flags: string, width: string, precision?: string) => {
      if (directive === '%%' || directive === '%') return directive.slice(1);
      if (flags.length > 4 || width.length > 2 || (precision?.length ?? 0) > 2) {
        call.fail(`allows two digits at most in \`${directive.slice(0, 20)}\``);
      }
      const layout = {
        flags,
        width: Number(width),
        precision: precision ? Number(precision) : undefined,
      };
      budget.work(24);
      const converted = convert(call, ++position, directive, layout);
      budget.fitString((length += converted.length));
      return converted;
    },
  );
  budget.makeString(text.length);
  return text;
}
