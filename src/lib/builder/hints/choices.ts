/** Words often have several meanings. A reading asks `choose` for one, and is then run again for the others. */

/** The likeliest option comes first. */
export type Choose = <Option>(...options: Option[]) => Option;

type Change = [place: number, option: number];

const MOST_RUNS = 16;

/** The likeliest result, then those that differ from it in one choice, then in two. */
export function everyReading<Result>(read: (choose: Choose) => Result): Result[] {
  const sizes: number[] = [];
  const likeliest = read((...options) => (sizes.push(options.length), options[0]));
  const changes = sizes
    .flatMap((size, place) => Array.from({ length: size - 1 }, (_, at): Change => [place, at + 1]))
    .sort((a, b) => a[1] - b[1])
    .slice(0, MOST_RUNS);
  const pairs = changes.flatMap((one, at) =>
    changes.slice(0, at).flatMap((other) => (other[0] === one[0] ? [] : [[other, one]])),
  );
  const others = [...changes.map((one) => [one]), ...pairs].slice(0, MOST_RUNS).map((changed) => {
    const picked = new Map(changed);
    let asked = 0;
    // One change can alter which choices follow it.
    return read((...options) => options[picked.get(asked++) ?? 0] ?? options[0]);
  });
  return [likeliest, ...others];
}
