import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readRecipes } from '../../src/lib/build/recipes.ts';
import { codeFor, readPaste } from '../../src/lib/client/fix/read-paste.ts';
import { fillRecipe } from '../../src/lib/guide/recipe.ts';

const FILTER = 'function onFilter(t, f, e)\n  return f.lists.phone\nend\n';
const OTHER_FILTER = 'function onFilter(t, f, e)\n  return f.lists.home\nend\n';
const SORT = 'function onSort(t, f, e)\n  return e.due or "9"\nend\n';
const ADD = 'function onAdd(t, f, e)\n  return t .. " @inbox"\nend\n';
const HELPER = 'function atHome(f)\n  return f.lists.home\nend\n';
const USER = 'function onFilter(t, f, e)\n  return atHome(f)\nend\n';
const TASKS = '(A) Call the bank @phone due:2026-03-11\nx 2026-03-01 Pay rent +money\n';

const fence = (code, language = 'lua') => `\`\`\`${language}\n${code}\`\`\`\n`;
function read(text) {
  const { pieces } = readPaste(text);
  return {
    script: codeFor(pieces, 'script'),
    config: codeFor(pieces, 'config'),
    unused: pieces.flatMap(({ reason }) => reason ?? []),
  };
}
const only = (script, ...unused) => ({ script, config: '', unused });

describe('code by itself is taken whole', () => {
  test.each([
    ['a script', FILTER],
    ['a missing end', 'function onFilter(t, f, e)\n  if f.due then\n    return true\nend\n'],
    ['an end too many', `${FILTER}end\n`],
    ['no indentation', 'function onFilter(t, f, e)\nif f.due\nreturn true\nend\nend\n'],
    [
      'a sentence inside',
      'function onFilter(t, f, e)\nkeep only the calls\nreturn f.lists.phone\nend\n',
    ],
    ['comments around', `-- Shows all of my calls.\n\n${FILTER}\n-- That is all there is.\n`],
    ['a long comment', `--[[\nThis shows all my calls.\n\n1. Paste it.\n]]\n${FILTER}`],
    ['a table and a helper', `local wanted = {\n  "a",\n  "b"\n}\n\n${HELPER}\n${USER}`],
    ['an old script', 'return completed == false\n'],
    [
      'a keyboard’s capitals and quotes',
      'Function onFilter(t, f, e)\nReturn t:find(“call the old bank”)\nEnd\n',
    ],
    ['braces', 'function onFilter(t, f, e) {\n  return f.due != null;\n}\n'],
    ['line numbers', '1 function onFilter(t, f, e)\n2   return true\n3 end\n'],
    ['a mail’s quote marks', '> function onFilter(t, f, e)\n>   return true\n> end\n'],
    ['a script with an onAdd', `${FILTER}\n${ADD}`],
  ])('%s', (_, script) => expect(read(script)).toEqual(only(script)));

  test('a config', () => expect(read(ADD)).toEqual({ script: '', config: ADD, unused: [] }));

  test('every recipe', () => {
    for (const recipe of readRecipes()) {
      const code = fillRecipe(recipe);
      expect(
        readPaste(code).pieces.map(({ text }) => text.trim()),
        recipe.id,
      ).toEqual([code.trim()]);
    }
  });
});

describe('the script is found in an answer', () => {
  const steps = '1. Open the filter.\n2. Tick "Use script".\n\nLet me know if you need more!';
  test.each([
    ['fenced', `Sure! Here's the script:\n\n${fence(FILTER)}\n${steps}`],
    ['unfenced', `Sure! Here's the script:\n\n${FILTER}\nHow it works\n\n${steps}`],
    ['without blank lines', `Try this:\n${FILTER}Enjoy!`],
    ['under a chat page’s labels', `Script\nlua\nCopy code\n${FILTER}\nThat is all you need.`],
    ['glued to a label', `Here you go:\nlua${FILTER}`],
    ['with Windows line breaks', `\uFEFFUse this:\n${fence(FILTER)}`.replaceAll('\n', '\r\n')],
    ['in a list', `1. Paste this:\n${fence(FILTER).replace(/^(?=.)/gm, '   ')}2. Save it.`],
    ['in a quote', `Bo wrote:\n${fence(FILTER).replace(/^(?=.)/gm, '> ')}`],
    ['in a fence of the wrong language', fence(FILTER, 'css')],
    ['in a forum’s tags', `Try it.\n[code]\n${FILTER}[/code]\nGood luck.`],
    ['with only the opening fence', `Here:\n\`\`\`lua\n${FILTER}\nIt shows all your calls.`],
    ['with only the closing fence', `${FILTER}\`\`\`\nIt shows all your calls.`],
    ['with a fence in a sentence', `Here it is: ${fence(FILTER)}`],
    ['in German', `Hier ist das Skript für dich:\n${FILTER}\nViel Spaß damit!`],
    ['in Chinese', `这是你的脚本：\n${FILTER}\n希望对你有帮助。`],
    [
      'with code in its sentences',
      `${FILTER}\nonFilter(t, f, e) is called for each task.\nreturn true means that the task is shown.\nf.lists.phone is true for calls.`,
    ],
  ])('%s', (_, answer) => expect(read(answer)).toEqual(only(FILTER)));

  test('on one line', () =>
    expect(read('Use this: function onFilter(t) return true end Have fun with it.').script).toBe(
      'function onFilter(t) return true end\n',
    ));

  test('with a missing end, above more words', () => {
    const broken = FILTER.replace('end\n', '');
    expect(read(`Here:\n${broken}\nPaste it in the Script tab.\nIf it fails, tell me.`)).toEqual(
      only(broken),
    );
  });
});

describe('several pieces', () => {
  test.each([
    ['tasks', `Given:\n${fence(TASKS, '')}Use:\n${fence(FILTER)}`, only(FILTER, 'tasks')],
    ['unfenced tasks', `Given these:\n${TASKS}\nUse:\n${FILTER}\n${TASKS}`, only(FILTER)],
    [
      'a shell command',
      `${fence('grep @phone todo.txt\n', 'bash')}${fence(FILTER)}`,
      only(FILTER, 'language'),
    ],
    [
      'Python',
      `${fence('def keep(task):\n    return True\n', '')}${fence(FILTER)}`,
      only(FILTER, 'language'),
    ],
    [
      'a line explained',
      `${fence(FILTER)}This line decides:\n${fence('return f.lists.phone\n')}`,
      only(FILTER, 'excerpt'),
    ],
    [
      'an alternative',
      `${fence(FILTER)}Or for home:\n${fence(OTHER_FILTER)}`,
      only(FILTER, 'version'),
    ],
    [
      'a correction',
      `${fence(FILTER)}The corrected script:\n${fence(OTHER_FILTER)}`,
      only(OTHER_FILTER, 'version'),
    ],
    ['two callbacks', `${fence(FILTER)}And to sort:\n${fence(SORT)}`, only(`${FILTER}\n${SORT}`)],
    [
      'parts, then all',
      `${fence(FILTER)}${fence(SORT)}All together:\n${fence(FILTER + SORT)}`,
      only(FILTER + SORT, 'version', 'version'),
    ],
    [
      'a helper',
      `First a helper:\n${fence(HELPER)}Then:\n${fence(USER)}`,
      only(`${HELPER}\n${USER}`),
    ],
  ])('%s', (_, answer, expected) => expect(read(answer)).toEqual(expected));

  test.each([
    ['by their callbacks', `${fence(ADD)}${fence(FILTER)}`, FILTER, ADD],
    [
      'by the words above',
      `Put this in config.lua:\n\n${HELPER}\nThen in the Script tab:\n\n${USER}`,
      USER,
      HELPER,
    ],
    [
      'by their comments',
      fence(`-- Lua config\n${HELPER}\n-- Script\n${USER}`),
      `-- Script\n${USER}`,
      `-- Lua config\n${HELPER}`,
    ],
  ])('a script and a config, %s', (_, answer, script, config) =>
    expect(read(answer)).toEqual({ script, config, unused: [] }),
  );
});

test.each([
  ['tasks', TASKS],
  ['text', 'Please show only what is overdue'],
  ['language', fence('const open = tasks.filter((task) => !task.done);\n', 'js')],
])('a paste without Lua is named as %s', (reason, text) =>
  expect(read(text)).toEqual(only('', reason)),
);

test('any prose around a script leaves it as it is', () => {
  const sentence = fc.lorem({ mode: 'sentences', maxCount: 2 });
  const gap = fc.constantFrom('\n', '\n\n');
  fc.assert(
    fc.property(sentence, gap, fc.boolean(), sentence, (above, between, isFenced, below) => {
      const code = isFenced ? fence(USER) : USER;
      expect(read([above, code.trimEnd(), below].join(between))).toEqual(only(USER));
    }),
  );
});

test('a helper stays when the script calls it with the wrong capitals', () => {
  const user = USER.replace('atHome', 'at_home');
  expect(read(`In the config:\n${fence(HELPER)}In the filter:\n${fence(user)}`)).toEqual({
    script: user,
    config: HELPER,
    unused: [],
  });
});
