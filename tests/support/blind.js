import { readFileSync } from 'node:fs';

export const BLIND_CASES = [...'abcdefgh'].flatMap((set) => {
  const { defaults, lists, cases } = JSON.parse(
    readFileSync(`tests/advice/blind-${set}.json`, 'utf8'),
  );
  return cases.map(({ name, advice, input, intended }) => {
    const { todo = [], ...rest } = { ...defaults, ...input };
    return { name, advice, intended, input: { ...rest, todo: (lists[todo] ?? todo).join('\n') } };
  });
});
