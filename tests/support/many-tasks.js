const pick = (choices, index) => choices[index % choices.length];
const date = (index) => new Date(Date.UTC(2026, 0, 1 + (index % 365))).toISOString().slice(0, 10);

/** A todo.txt of distinct, ordinary-looking lines, the same on every call. */
export function manyTasks(count, padding = '') {
  return Array.from({ length: count }, (_, index) =>
    [
      index % 10 === 9 ? `x ${date(index)}` : pick(['(A)', '', '(B)', '', '', '(C)', ''], index),
      index % 3 === 0 && date(index * 7),
      `${pick(['Call', 'Buy', 'Mend', 'Read', 'Plan'], index * 3)} item ${(index * 7919) % 1_000_003}${padding}`,
      pick(
        [
          '@home',
          '@work',
          '@phone',
          '@desk @home',
          '',
          '@errands',
          '@work @phone',
          '@waiting',
          '@desk',
          '@shed',
          '@home',
        ],
        index,
      ),
      pick(
        [
          '+garden',
          '',
          '+money',
          '+trip',
          '',
          '+launch +money',
          '',
          '+house',
          '+choir',
          '',
          '',
          '+bike',
          '',
        ],
        index,
      ),
      index % 2 === 0 && `due:${date(index * 13)}`,
      index % 17 === 0 && `t:${date(index * 5)}`,
      index % 4 === 1 && `est:${index % 120}`,
    ]
      .filter(Boolean)
      .join(' '),
  ).join('\n');
}

/** Too large for localStorage. */
export const largeTodo = (first) => `${first}\n${`${'Sow '.repeat(50)}\n`.repeat(1000)}`;
