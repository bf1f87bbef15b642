/** The lines of the functions that ran, with the values written on them. */
import type { Code } from '../code/code.ts';
import type { Calendar } from '../lua/calendar.ts';
import type { ChunkName } from '../lua/syntax.ts';
import { baseOf, isWithin, type Node } from '../lua/tree.ts';
import type { Event, Recording, Tally } from './recording.ts';

export interface ValueNote {
  code: string;
  value: string;
  /** The day that a number of seconds stands for, or how often a loop came by. */
  aside?: string;
  decided?: true;
}

export interface AnnotatedLine {
  number: number;
  parts: { text: string; mark?: 'skipped' | 'decided' }[];
  notes: ValueNote[];
}

export interface AnnotatedFunction {
  source: ChunkName;
  lines: AnnotatedLine[];
}

const MOST = { functions: 12, lines: 150, notes: 12, characters: 400, code: 48 };

function shortCode(code: Code, node: Node): string {
  const text = code.text(node).replace(/\s+/g, ' ');
  return text.length > MOST.code ? `${text.slice(0, MOST.code - 12)}…${text.slice(-11)}` : text;
}

export function dayAside(value: string, calendar: Calendar): string | undefined {
  const seconds = Number(value);
  if (!(seconds > 1e9 && seconds < 4e9)) return undefined;
  const { hour, minute } = calendar.clock(seconds);
  return `${calendar.dateText(seconds)} ${[hour, minute].map((part) => String(part).padStart(2, '0')).join(':')}`;
}

/** What the code itself, or a note next to it, already says. */
export function isObvious({ node, value }: Pick<Event, 'node' | 'value'>): boolean {
  const { parent } = node;
  if (node.type.endsWith('Literal') || node.type === 'LogicalExpression') return true;
  if (node.type === 'LocalStatement' || node.type === 'AssignmentStatement')
    return node.init.every(({ type }) => /Literal$|^Function/.test(type));
  const isWhole =
    parent?.type === 'CallStatement' ||
    parent?.type === 'ForGenericStatement' ||
    (!!parent && /^(?:Local|Assignment|Return)Statement$/.test(parent.type));
  return (
    isWhole || (value.startsWith('{') && (baseOf(parent) === node || node.type === 'Identifier'))
  );
}

export function labelOf(code: Code, node: Node): string {
  const names =
    node.type === 'FunctionDeclaration'
      ? node.parameters
      : 'variables' in node
        ? node.variables
        : node.type === 'ForNumericStatement'
          ? [node.variable]
          : undefined;
  return names
    ? (names as Node[]).map((name) => shortCode(code, name)).join(', ')
    : node.type === 'ReturnStatement'
      ? 'return'
      : shortCode(code, node);
}

function noteOf(code: Code, { count, first, last }: Tally, calendar: Calendar): ValueNote {
  const values = count > first.length ? [...first, '…', last.value] : first;
  const isSame = values.every((value) => value === last.value || value === '…');
  return {
    code: labelOf(code, last.node),
    value: isSame ? last.value : values.join(' · '),
    aside: count > 1 ? `(${count.toLocaleString('en')} times)` : dayAside(last.value, calendar),
  };
}

function wasSkipped(node: Node, { started, tallies }: Recording): boolean {
  const { parent } = node;
  if (parent && 'body' in parent && parent.body.some((statement) => statement === node))
    return node.type !== 'LabelStatement' && !started.has(node);
  const isOptional =
    (parent?.type === 'LogicalExpression' && parent.right === node) ||
    (parent?.type === 'ElseifClause' && parent.condition === node);
  const ran = (inner: Node): boolean => tallies.value.has(inner) || inner.children.some(ran);
  return isOptional && !/^(?:Function|Table)/.test(node.type) && !ran(node);
}

export function annotate(
  recording: Recording,
  facts: Event[],
  code: Code,
  calendar: Calendar,
): AnnotatedFunction[] {
  const entered = [...recording.tallies.enter.keys()].filter(
    ({ type }) => type === 'FunctionDeclaration',
  );
  const outermost = entered.filter(
    (node) => !entered.some((other) => other !== node && isWithin(node, other)),
  );
  const decided = new Set(facts.map(({ node }) => node));
  // A callback's own arguments are shown as tables, further down.
  const entries = [...recording.tallies.enter.values()].filter(
    ({ last }) => last.node !== entered[0] && last.value,
  );
  const tallies = [
    ...entries,
    ...[...recording.tallies.value.values()].filter(
      ({ last }) => decided.has(last.node) || !isObvious(last),
    ),
  ];

  return outermost.slice(0, MOST.functions).map((owner) => {
    const { line: firstLine = 1, column = 0 } = code.place(owner) ?? {};
    const span = { ...owner, from: owner.from - column };
    const marks = new Array<'skipped' | 'decided' | undefined>(span.to - span.from);
    for (const node of code.nodes.filter((inner) => inner !== owner && isWithin(inner, owner))) {
      const mark = decided.has(node)
        ? 'decided'
        : wasSkipped(node, recording)
          ? 'skipped'
          : undefined;
      if (mark) marks.fill(mark, node.from - span.from, node.to - span.from);
    }

    let from = span.from;
    const lines = code
      .text(span)
      .split('\n', MOST.lines)
      .map((whole, index): AnnotatedLine => {
        const parts: AnnotatedLine['parts'] = [];
        for (const [at, character] of whole.slice(0, MOST.characters).split('').entries()) {
          const mark = marks[from - span.from + at];
          const last = parts.at(-1);
          if (last && last.mark === mark) last.text += character;
          else parts.push({ text: character, mark });
        }
        const isHere = ({ last: { node } }: Tally): boolean =>
          node.chunk === owner.chunk && node.from >= from && node.from <= from + whole.length;
        const notes = tallies.filter(isHere).map((tally) => ({
          ...noteOf(code, tally, calendar),
          ...(decided.has(tally.last.node) && ({ decided: true } as const)),
        }));
        from += whole.length + 1;
        return {
          number: firstLine + index,
          parts,
          notes: [...new Map(notes.map((note) => [note.code + note.value, note])).values()].slice(
            -MOST.notes,
          ),
        };
      });
    return { source: owner.chunk, lines };
  });
}
