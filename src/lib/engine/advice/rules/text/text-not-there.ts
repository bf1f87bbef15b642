import { shorten } from '../../../shorten.ts';
import { isEquality } from '../../../lua/tree.ts';
import { keyAccess, luaString } from '../../../lua/literals.ts';
import { EXTENSIONS } from '../../../simpletask/fields.ts';
import { cutLine } from '../../../todotxt/pieces.ts';
import { readTask } from '../../../todotxt/task.ts';
import { asTaskPart, fixOf, operand } from '../../edits.ts';
import type { Fix } from '../../../problem.ts';
import type { Evidence, Finding, Rule, Told } from '../../rule.ts';
import {
  finder,
  inCase,
  searchesIn,
  subjectOf,
  tasksToTry,
  textOf,
  type Search,
  type Subject,
} from '../../text-searches.ts';
import { exampleOf } from '../../trial/pattern-example.ts';

type Find = ReturnType<typeof finder>;

const ELSEWHERE: Record<string, string> = {
  list: 'f.lists',
  tag: 'f.tags',
  priority: 'f.priority',
  done: 'f.completed',
};

/** Searches another part of the task, in the same case. */
const searchIn = (
  evidence: Evidence,
  { args, subject }: Search,
  part: string,
  label: string,
): Fix | undefined =>
  fixOf(
    label,
    asTaskPart(evidence, args[0], part + (subject?.casing ? `:${subject.casing}()` : '')),
  );

/** Replaces a search that is only a test with the lookup of a name. */
const lookUp = (evidence: Evidence, { call }: Search, lookup: string): Fix | undefined =>
  fixOf(
    'Look up the name',
    (evidence.flow.isCondition(call) ||
      (isEquality(call.parent) && /nil$/.test(evidence.code.text(call.parent ?? call)))) &&
      asTaskPart(evidence, call, lookup),
  );

/** Even a task that was made to hold the text does not have it there. */
function cannotHold(
  evidence: Evidence,
  search: Search,
  subject: Subject,
  find: Find,
): Told | undefined {
  const { code, vocabulary } = evidence;
  const { sought, isPlain, args, literal } = search;
  const example = isPlain ? sought : exampleOf(sought);
  if (!example?.trim() || !/^(?:t|f\.text)$/.test(subject.meaning)) return undefined;
  // By itself `due:` is a plain word, but it is meant with a value after it.
  const [, key = ''] = /^ ?(\w+):$/.exec(example) ?? [];
  const isKey = Object.hasOwn(EXTENSIONS, key) || vocabulary.e.has(key);
  const lines = isKey
    ? [`z ${example}z`]
    : [example, `${example}z`, `${example} z`, `z ${example}`, `z ${example} z`];
  const finds = (where: Subject): boolean =>
    lines.some(
      (line) => find(textOf(where, readTask(line, 1)) ?? '', sought, isPlain) !== undefined,
    );
  if (finds(subject) || !finds({ meaning: 't', casing: undefined })) return undefined;
  if (!finds({ ...subject, meaning: 't' }))
    return {
      cause: `${code.quote(args[0])} is all in ${subject.casing === 'lower' ? 'lower case' : 'capitals'}, so “${shorten(sought)}” cannot be in it.`,
      remedy: 'Use the same capitals in your text.',
      fix: fixOf(
        'Use the same capitals in your text',
        literal && code.edit(literal, luaString(inCase(sought, subject.casing))),
      ),
    };

  const {
    kind,
    key: found,
    text,
  } = cutLine(`${example.trim()}${example.endsWith(':') ? 'z' : ''}`).find(
    (piece) => piece.kind !== 'word',
  ) ?? {};
  // The end of a mail address is part of a plain word.
  if (!kind || /^@.*\./.test(example)) return undefined;
  const home = found === undefined ? ELSEWHERE[kind] : keyAccess('e', found);
  const place =
    (kind === 'list' || kind === 'tag') && example === sought
      ? keyAccess(home, text?.slice(1) ?? '')
      : home;
  return {
    cause: `${code.quote(args[0])} has no lists, tags, dates or priority, so “${shorten(sought)}” is not in it.`,
    remedy: `${place ? `Use \`${place}\`, or search` : 'Search'} the whole line, \`t\`.`,
    fix:
      (place !== home && !subject.casing ? lookUp(evidence, search, place) : undefined) ??
      searchIn(evidence, search, 't', 'Search the whole line'),
  };
}

/** Real tasks that the search gets wrong. */
function misjudges(
  evidence: Evidence,
  search: Search,
  subject: Subject,
  find: Find,
): Told | undefined {
  const { sought, isPlain, call } = search;
  if (
    subject.meaning !== 't' ||
    !/^(?:on(?:Filter|Group|Sort))$/.test(evidence.flow.callbackAround(call) ?? '')
  )
    return undefined;
  const tasks = tasksToTry(evidence, sought.replace(/^\^|%/g, ''));
  const finds = (meaning: string, task: (typeof tasks)[number]): boolean =>
    find(textOf({ ...subject, meaning }, task) ?? '', sought, isPlain) !== undefined;
  const behind =
    /^\^(?!x\b)\p{L}{2}/u.test(sought) && !isPlain
      ? tasks.filter((task) => finds('f.text', task) && !finds('t', task))
      : [];
  if (behind.length > 0)
    return {
      cause: `\`t\` starts with the priority and the creation date, so “${shorten(sought)}” misses “${shorten(behind[0].source)}”.`,
      effect: 'On the phone such tasks are not found.',
      remedy: 'Search `f.text`, which starts with the first word after them.',
      fix: searchIn(evidence, search, 'f.text', 'Search only the words of the task'),
      lines: behind.map(({ line }) => line),
    };

  const [, sign, name] = /^%?([@+])([\p{L}\d]+)$/u.exec(sought) ?? [];
  const set = sign === '@' ? 'lists' : 'tags';
  const longer =
    name && evidence.vocabulary[set].has(name)
      ? tasks.filter(
          (task) => !task[set].includes(name) && task[set].some((other) => other.startsWith(name)),
        )
      : [];
  return longer.length === 0
    ? undefined
    : {
        cause: `This finds “${sign}${shorten(name)}” also in \`${sign}${longer[0][set].find((other) => other.startsWith(name))}\`.`,
        effect: 'On the phone it finds both names.',
        remedy: `For that one name, use \`${keyAccess(`f.${set}`, name)}\`.`,
        fix: lookUp(evidence, search, keyAccess(`f.${set}`, name)),
        lines: longer.map(({ line }) => line),
      };
}

/** A word that no task has as it is written, but that some have with other capitals. */
function inOtherCase(evidence: Evidence, search: Search, subject: Subject): Told | undefined {
  const { code, flow } = evidence;
  const { sought, literal, call, args } = search;
  const lower = sought.toLowerCase();
  // Capitals throughout are a marker, and a second spelling shows that the author has thought of this.
  const isPlainWord = /^\p{L}\p{Ll}{2,}$/u.test(sought) && literal === args[1] && !subject.casing;
  if (!isPlainWord || flow.callbackAround(call) !== 'onFilter') return undefined;
  if (
    code
      .all('StringLiteral')
      .some((text) => text !== literal && code.string(text)?.toLowerCase() === lower)
  )
    return undefined;
  const word = new RegExp(`\\b${lower}\\b`, 'i');
  const texts = evidence.screen.tasks.map((task) => textOf(subject, task) ?? '');
  const found = texts.some((text) => text.includes(sought))
    ? undefined
    : texts.map((text) => word.exec(text)?.[0]).find(Boolean);
  return found
    ? {
        cause: `This searches for “${shorten(sought)}”, but the tasks have “${shorten(found)}”. Capitals matter.`,
        effect: 'On the phone this finds no task in this file.',
        remedy: 'Change the text to lower case first, with `lower`.',
        fix: fixOf(
          'Ignore capitals',
          code.edit(args[0], `${operand(code, args[0])}:lower()`),
          code.edit(args[1], luaString(lower)),
        ),
      }
    : undefined;
}

function* swapped(evidence: Evidence): Generator<Finding> {
  const { code, flow } = evidence;
  for (const { node, name, args } of flow.calls('string.find', 'string.match')) {
    const [text, sought] = args.map((arg) => subjectOf(evidence, arg)?.meaning);
    if (
      !/^(?:t|f\.text)$/.test(sought ?? '') ||
      !(text === 'search' || !flow.dependsOnTask(args[0]))
    )
      continue;
    yield {
      cause: `This looks for the whole task inside ${code.quote(args[0])}. The two values are in the wrong order.`,
      fix: fixOf(
        'Search in the task',
        code.edit(
          node,
          `${operand(code, args[1])}:${name.slice(7)}(${[args[0], ...args.slice(2)].map((arg) => code.text(arg)).join(', ')})`,
        ),
      ),
      effect: 'On the phone it finds almost nothing.',
      remedy: `Write the task first: \`${code.text(args[1])}:find(${shorten(code.text(args[0]))})\`.`,
      places: [code.place(node)],
      covers: code.place(node),
    };
  }
}

export const textNotThere: Rule = {
  id: 'text-not-there',
  lesson: 'learn/fields/#every-key-of-f',
  doubtsTheWish: true,
  *check(evidence) {
    const { code } = evidence;
    const find = finder(evidence);
    yield* swapped(evidence);
    for (const search of searchesIn(evidence)) {
      const { subject, sought, isPlain, call, method } = search;
      if (!subject) continue;
      const isFound = (): boolean =>
        tasksToTry(evidence, sought).some(
          (task) => find(textOf(subject, task) ?? '', sought, isPlain) !== undefined,
        );
      const absent = cannotHold(evidence, search, subject, find);
      const told = absent
        ? !isFound() && absent
        : (misjudges(evidence, search, subject, find) ?? inOtherCase(evidence, search, subject));
      // Taking out what is not there does no harm.
      const isHarmless =
        method === 'gsub' &&
        !subject.casing &&
        /^(?:""|'')$/.test(code.text(search.args[2] ?? call));
      if (told)
        yield {
          effect: 'On the phone it is never found.',
          ...told,
          severity: isHarmless ? 'note' : 'warning',
          places: [code.place(call)],
        };
    }
  },
};
