import { natives, type Call, type Native } from '../vm/index.ts';

const fold = (call: Call, start: number, combine: (a: number, b: number) => number): number =>
  call.from(1).reduce((total, _, index) => combine(total, call.int(index + 1)), start) >>> 0;

function shiftLeft(bits: number, by: number): number {
  if (Math.abs(by) > 31) return 0;
  return (by < 0 ? bits >>> -by : bits << by) >>> 0;
}

const rotateLeft = (bits: number, by: number): number => ((bits << by) | (bits >>> -by)) >>> 0;

const moving =
  (move: (bits: number, by: number) => number, direction: number): Native =>
  (call) =>
    move(call.int(1), direction * call.int(2));

/** The field named by the arguments from `position` on: its lowest bit and a mask of its width. */
function bitField(call: Call, position: number): [lowest: number, mask: number] {
  const lowest = call.int(position);
  const width = call.int(position + 1, 1);
  if (lowest < 0 || width < 1 || lowest + width > 32)
    call.fail('was asked for bits that do not exist');
  return [lowest, -1 >>> (32 - width)];
}

export const bit32 = natives('bit32.', {
  band: (call) => fold(call, -1, (a, b) => a & b),
  bor: (call) => fold(call, 0, (a, b) => a | b),
  bxor: (call) => fold(call, 0, (a, b) => a ^ b),
  btest: (call) => fold(call, -1, (a, b) => a & b) !== 0,
  bnot: (call) => ~call.int(1) >>> 0,
  lshift: moving(shiftLeft, 1),
  rshift: moving(shiftLeft, -1),
  lrotate: moving(rotateLeft, 1),
  rrotate: moving(rotateLeft, -1),
  arshift: moving((bits, by) => (by < 0 ? bits << -by : bits >> by) >>> 0, 1),

  extract(call) {
    const [lowest, mask] = bitField(call, 2);
    return ((call.int(1) >>> lowest) & mask) >>> 0;
  },
  replace(call) {
    const [lowest, mask] = bitField(call, 3);
    return ((call.int(1) & ~(mask << lowest)) | ((call.int(2) & mask) << lowest)) >>> 0;
  },
});
