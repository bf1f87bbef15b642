/** The oldest browsers that the site is built for, and a check that nothing built needs a newer one. */
import { parse as parseScript } from 'acorn';
import { full } from 'acorn-walk';
import { parse as parseStyles, type Node } from 'postcss';

/** The last Chrome for Android 6, which Simpletask supports, and the Firefox of that month. */
export const FLOOR = { chrome: 106, firefox: 106 };
export const TARGETS = Object.entries(FLOOR).map(([browser, version]) => `${browser}${version}`);

/** The compiler lowers syntax, and leaves these as they are. */
const NEWER_METHODS =
  /^\.(?:with|toSorted|toReversed|toSpliced|isWellFormed|toWellFormed|isSubsetOf|isSupersetOf|isDisjointFrom|symmetricDifference|toBase64|getOrInsert)$|^(?:(?:Object|Map)\.groupBy|Promise\.(?:withResolvers|try)|Array\.fromAsync|URL\.(?:canParse|parse)|AbortSignal\.any|RegExp\.escape|Iterator\.from)$/;
const ITERATOR_HELPER =
  /\.(?:keys|values|entries)\(\)\.(?:map|filter|flatMap|some|every|find|reduce|take|drop|toArray)\(/;
const NEWER_VALUES =
  /\b(?:subgrid|color-mix|light-dark|oklch|oklab)\b|\d(?:[sdl]v[hw]|cq[iwhb]|r?lh)\b/;

export function tooNewInScript(code: string): string[] {
  const found = new Set<string>(ITERATOR_HELPER.exec(code) ?? []);
  try {
    full(parseScript(code, { ecmaVersion: 2022, sourceType: 'module' }), (node) => {
      if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return;
      const { object, property } = node.callee;
      const method = property.type === 'Identifier' ? `.${property.name}` : '';
      for (const name of [method, (object.type === 'Identifier' ? object.name : '') + method])
        if (NEWER_METHODS.test(name)) found.add(name);
    });
  } catch (failure) {
    found.add(`syntax from after 2022 (${(failure as Error).message})`);
  }
  if (/new Worker\(.{0,200}?type:\s*["'`]module/.test(code)) found.add('a module worker');
  return [...found];
}

const isInside = (node: Node, test: (above: Node) => boolean): boolean =>
  !!node.parent && (test(node.parent) || isInside(node.parent, test));

export function tooNewInStyles(css: string): string[] {
  const found = new Set<string>();
  parseStyles(css).walk((node) => {
    if (node.type === 'comment') return;
    if (node.type !== 'decl') {
      if (isInside(node, ({ type }) => type === 'rule')) found.add('nested rules');
      if (node.type === 'atrule' && /^(?:container|scope)$/.test(node.name))
        found.add(`@${node.name}`);
      return;
    }
    const isGuarded = isInside(node, (above) => 'name' in above && above.name === 'supports');
    const hasFallback = node.parent?.some(
      (other) => other !== node && other.type === 'decl' && other.prop === node.prop,
    );
    if (NEWER_VALUES.test(node.value) && !isGuarded && !hasFallback)
      found.add(`${node.prop}: ${node.value}`);
  });
  return [...found];
}
