import type { Rule } from '../../rule.ts';

export const unusedHandler: Rule = {
  id: 'unused-handler',
  lesson: 'reference/lua-on-the-phone/#the-language',
  *check({ seen, code }) {
    for (const { site, lines } of seen.events('unused-handler')) {
      yield {
        cause: '`xpcall` catches an error in a filter’s script.',
        effect:
          'The phone never calls the handler there. You get the original message of the error.',
        remedy: 'Use `pcall`, and test its first result.',
        places: [code.place(code.call(site, 'xpcall'))],
        lines,
      };
    }
  },
};
