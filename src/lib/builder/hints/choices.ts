/** Words often have several meanings. A reading asks `choose` for one, and is then run again for the others. */

/** The likeliest option comes first. */
export type Choose = <Option>(...options: Option[]) => Option;

const MOST_RUNS = 12;

/** The likeliest result, then those that differ from it in one choice. */
export function everyReading<Result>(read: (choose: Choose) => Result): Result[] {
  const sizes: number[] = [];
  const likeliest = read((...options) => (sizes.push(options.length), options[0]));
  const changes = sizes
    .flatMap((size, place) => Array.from({ length: size - 1 }, (_, at) => [place, at + 1]))
    .sort((a, b) => a[1] - b[1]);
  const others = changes.slice(0, MOST_RUNS).map(([place, option]) => {
    let asked = 0;
    return read((...options) => options[asked++ === place ? option : 0]);
  });
  return [likeliest, ...others];
}
