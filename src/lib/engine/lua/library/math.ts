import type { Host } from '../host.ts';
import { toLong } from '../numbers.ts';
import { natives, type Call, type Native } from '../vm/index.ts';

/** The generator specified for `java.util.Random`, so that a seed gives the phone's numbers. */
class JavaRandom {
  private static readonly MULTIPLIER = 0x5deece66dn;
  private state: bigint;
  readonly seeded: boolean;

  constructor(seed: bigint, seeded = true) {
    this.seeded = seeded;
    this.state = BigInt.asUintN(48, seed ^ JavaRandom.MULTIPLIER);
  }
  private bits(count: number): number {
    this.state = BigInt.asUintN(48, this.state * JavaRandom.MULTIPLIER + 11n);
    return Number(this.state >> BigInt(48 - count));
  }
  fraction(): number {
    return (this.bits(26) * 2 ** 27 + this.bits(27)) / 2 ** 53;
  }
  below(bound: number): number {
    if ((bound & -bound) === bound) return Math.floor(this.bits(31) / (2 ** 31 / bound));
    for (;;) {
      const drawn = this.bits(31);
      if (drawn - (drawn % bound) + bound <= 2 ** 31) return drawn % bound;
    }
  }
}

const generators = new WeakMap<Host, JavaRandom>();

function random(call: Call): number {
  const known = generators.get(call.host);
  const turn = known?.seeded ? 0 : call.host.differs('random');
  const generator = known ?? new JavaRandom(BigInt(turn * 987_654_321), false);
  generators.set(call.host, generator);
  call.host.lastingWrites++;
  if (call.count === 0) return generator.fraction();
  const lowest = call.count > 1 ? call.int(1) : 1;
  const choices = call.int(Math.min(call.count, 2)) - lowest + 1;
  return choices < 1 || choices >= 2 ** 31
    ? call.fail('was given an empty or too wide a range')
    : lowest + generator.below(choices);
}

const ofOne =
  (operation: (x: number) => number): Native =>
  (call) =>
    operation(call.number(1));
const ofTwo =
  (operation: (x: number, y: number) => number): Native =>
  (call) =>
    operation(call.number(1), call.number(2));
const ofAll =
  (pick: (x: number, y: number) => number): Native =>
  (call) =>
    call.from(2).reduce((best, _, index) => pick(best, call.number(index + 2)), call.number(1));

const SAME_AS_JAVASCRIPT = [
  'abs',
  'acos',
  'asin',
  'atan',
  'ceil',
  'cos',
  'cosh',
  'exp',
  'floor',
  'sin',
  'sinh',
  'sqrt',
  'tan',
  'tanh',
] as const;

export const math = {
  huge: Infinity,
  pi: Math.PI,
  ...natives('math.', {
    ...Object.fromEntries(SAME_AS_JAVASCRIPT.map((name) => [name, ofOne(Math[name])])),
    deg: ofOne((x) => x * (180 / Math.PI)),
    rad: ofOne((x) => x * (Math.PI / 180)),
    atan2: ofTwo(Math.atan2),
    pow: ofTwo(Math.pow),
    fmod: ofTwo((x, y) => x - y * Math.trunc(x / y)),
    ldexp: ofTwo((x, y) => x * 2 ** Math.trunc(y)),
    max: ofAll(Math.max),
    min: ofAll(Math.min),
    random,

    randomseed(call) {
      generators.set(call.host, new JavaRandom(toLong(call.number(1))));
      return [];
    },
    log(call) {
      if (call.has(2)) call.host.differs('log-base');
      return Math.log(call.number(1));
    },
    modf(call) {
      const x = call.number(1);
      return [Math.trunc(x), x - Math.trunc(x)];
    },
    frexp(call) {
      const x = call.number(1);
      if (x === 0 || !Number.isFinite(x)) return [x, 0];
      const guess = Math.floor(Math.log2(Math.abs(x)));
      const exponent = Math.abs(x) < 2 ** guess ? guess : guess + 1;
      return [x / 2 ** (exponent - 1) / 2, exponent];
    },
  }),
};
