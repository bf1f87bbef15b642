import { encode, fromArray, part, toArray } from '../bytes.ts';
import { format } from './format.ts';
import { natives, type Call, type Native } from '../vm/index.ts';
import { searching } from './searching.ts';

/** The zero-based range between two Lua positions, either of which may count from the end. */
function between(length: number, first: number, last: number): [from: number, to: number] {
  const absolute = (position: number): number => (position < 0 ? length + position + 1 : position);
  const from = Math.max(absolute(first), 1) - 1;
  return [from, Math.max(from, Math.min(absolute(last), length))];
}

function charged(call: Call, bytes: string): string {
  call.host.budget.makeString(bytes.length);
  return bytes;
}

const changingCase =
  (change: (text: string) => string): Native =>
  (call) => {
    call.host.budget.work(12);
    return charged(call, encode(change(call.host.decode(call.string(1)))));
  };

export const string = {
  ...searching,
  ...natives('string.', {
    format,
    len: (call) => call.string(1).length,
    lower: changingCase((text) => text.toLowerCase()),
    upper: changingCase((text) => text.toUpperCase()),
    reverse: (call) => charged(call, fromArray(toArray(call.string(1)).reverse())),

    sub(call) {
      const bytes = call.string(1);
      return charged(call, part(bytes, ...between(bytes.length, call.int(2), call.int(3, -1))));
    },

    byte(call) {
      const bytes = call.string(1);
      const first = call.int(2, 1);
      const [from, to] = between(bytes.length, first, call.int(3, first));
      call.host.budget.fitValues(to - from);
      return [...toArray(bytes.slice(from, to))];
    },

    char(call) {
      const codes = call.from(1).map((_, index) => call.int(index + 1));
      if (codes.some((code) => code < 0 || code > 255)) call.fail('takes numbers from 0 to 255');
      return charged(call, fromArray(Uint8Array.from(codes)));
    },

    rep(call) {
      const bytes = call.string(1);
      if (bytes === '') return '';
      // Before the count wraps at 32 bits, so that a huge one meets the limit.
      call.host.budget.makeString(Math.max(0, bytes.length * call.number(2)) || 0);
      const times = call.int(2);
      if (times < 0) call.fail('cannot repeat a negative number of times; use `math.max(0, n)`');
      if (times > 1 && call.has(3)) call.host.quirk('ignored-separator');
      call.host.budget.fitString(bytes.length * times);
      return bytes.repeat(times);
    },
  }),
};
