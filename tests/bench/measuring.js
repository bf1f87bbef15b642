export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Takes turns between the contenders, so that a slow spell of the machine hits them all. */
export function medianTimes(contenders, { warmUps, rounds }) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = -warmUps; round < rounds; round++) {
    for (const [name, work] of Object.entries(contenders)) {
      const started = performance.now();
      work();
      if (round >= 0) times[name].push(performance.now() - started);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}

/** Prints a figure. A missed target makes the benchmark exit with 1, and a known miss does once it passes `knownUpTo`. */
export function report(label, value, unit, { atMost, atLeast, knownUpTo } = {}) {
  const isMissed = value > atMost || value < atLeast;
  const target = atMost ?? atLeast;
  const verdict =
    target === undefined
      ? ''
      : `  ${isMissed ? 'MISSES' : 'meets'} ${atMost ? 'at most' : 'at least'} ${target}`;
  console.log(
    `${label.padEnd(68)}${value.toFixed(value < 20 ? 2 : 0).padStart(8)} ${unit}${verdict}`,
  );
  if (isMissed && !(value <= knownUpTo)) process.exitCode = 1;
}

export function reportSpread(label, times, atMost) {
  const sorted = times.toSorted((a, b) => a - b);
  report(`${label}, median of ${times.length}`, median(times), 'ms', { atMost });
  report(`${label}, 95th percentile`, sorted[Math.ceil(times.length * 0.95) - 1], 'ms');
}
