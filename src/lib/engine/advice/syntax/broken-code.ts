/** Code that does not parse has no tree, so it is read as text. */
import type { SyntaxFault } from '../../lua/syntax.ts';
import type { Edit } from '../../problem.ts';

export interface BrokenCode {
  source: string;
  /** The source with its comments and the insides of its strings blanked. Offsets are the same. */
  bare: string;
  fault: SyntaxFault;
}

export type TextEdit = Omit<Edit, 'source'>;

/** One reading of a syntax error. `from` and `to` are the text to underline. */
export interface Reading {
  from: number;
  to: number;
  cause: string;
  /** What to do, without a full stop. It is also the label of the fix. */
  action: string;
  /** Absent where no change is certain. */
  edits?: TextEdit[];
  /** Set where the change helps even if the parser gets no further. */
  isProgress?: true;
  /** A less likely change, for a reader who meant something else. */
  other?: { action: string; edits: TextEdit[] };
  keyboard?: boolean;
  lesson?: string;
}

const COMMENT_OR_STRING =
  /"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|--\[(=*)\[[^]*?\]\1\]|--.*|\[(=*)\[[^]*?\]\2\]|["“”„«](?:\\[^]|[^"\\\n])*?["“”»]|['‘’](?:\\[^]|[^'\\\n])*?['‘’]|`.*?`|^[ \t]*(?:\/\/|# ).*/gm;

/** A comment of another language keeps its sign, by which it is found. */
export const blanked = (source: string): string =>
  source.replace(COMMENT_OR_STRING, (text) => {
    const blank = text.replace(/./g, ' ');
    if (text.startsWith('--')) return blank;
    const sign = /^\s*(?:\/\/|#)/.exec(text)?.[0];
    return sign ? sign + blank.slice(sign.length) : text[0] + blank.slice(1, -1) + text.at(-1);
  });

export const insertion = (at: number, insert: string): TextEdit => ({ from: at, to: at, insert });
