/** Questions about the text of the script and config: what is written there, and where. */
import type { BinaryExpression, FunctionDeclaration, Node as AnyNode } from 'luaparse';
import { shorten } from '../shorten.ts';
import { decode, encode } from '../lua/bytes.ts';
import { lineAt, literalBytes, type ChunkName, type Site, type Token } from '../lua/syntax.ts';
import {
  baseOf,
  flatten,
  isEquality,
  isLocal,
  isTarget,
  isVariable,
  type Node,
  type NodeOf,
  type Span,
} from '../lua/tree.ts';
import type { Definition } from '../lua/value.ts';
import { keyAccess, luaString } from '../lua/literals.ts';
import type { Edit, Fix, Place } from '../problem.ts';
import type { Chunk } from '../simpletask/callbacks.ts';

export class Code {
  readonly nodes: Node[];
  private readonly chunks: Partial<Record<ChunkName, Chunk>>;
  private readonly byType = new Map<string, Node[]>();
  private keys: Map<string, Node[]> | undefined;

  constructor(chunks: Partial<Record<ChunkName, Chunk>>) {
    this.chunks = chunks;
    this.nodes = (['script', 'config'] as const).flatMap((name) => {
      const parsed = chunks[name]?.parsed;
      return parsed && !parsed.fault ? flatten(parsed.tree, name) : [];
    });
  }

  all<Type extends AnyNode['type']>(type: Type): NodeOf<Type>[] {
    if (!this.byType.has(type))
      this.byType.set(
        type,
        this.nodes.filter((node) => node.type === type),
      );
    return this.byType.get(type) as NodeOf<Type>[];
  }

  /** Undefined for a chunk that is absent or has a syntax error. */
  parsed(chunk: ChunkName): { tokens: Token[] } | undefined {
    const parsed = this.chunks[chunk]?.parsed;
    return parsed?.fault ? undefined : parsed;
  }

  text({ chunk, from, to }: Span): string {
    return this.chunks[chunk]?.source.slice(from, to) ?? '';
  }

  place(span: Span | undefined): Place | undefined {
    if (!span) return undefined;
    const before = this.text({ ...span, from: 0, to: span.from });
    const column = span.from - Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) - 1;
    return {
      source: span.chunk,
      line: lineAt(before, span.from),
      column,
      length: span.to - span.from,
    };
  }

  edit({ chunk, from, to }: Span, insert: string): Edit {
    return { source: chunk, from, to, insert };
  }

  replace(span: Span | undefined, insert: string): Fix | undefined {
    return span && { label: `Change to \`${insert}\``, edits: [this.edit(span, insert)] };
  }

  /** A node's text, fit to stand in a sentence. */
  quote(span: Span): string {
    return `\`${shorten(this.text(span).replace(/\s+/g, ' ')).replaceAll('`', "'")}\``;
  }

  /** Replaces a node and every one written just like it, since the run may not have reached them all. */
  replaceAll(node: Node | undefined, insert: string): Fix | undefined {
    const isTwin = (other: Node): boolean =>
      !!node &&
      other.type === node.type &&
      other.chunk === node.chunk &&
      'isLocal' in other === 'isLocal' in node &&
      isLocal(other) === isLocal(node) &&
      this.text(other) === this.text(node);
    const fix = this.replace(node, insert);
    return (
      fix && { ...fix, edits: this.nodes.filter(isTwin).map((twin) => this.edit(twin, insert)) }
    );
  }

  /** The value of a string literal. */
  string(node: AnyNode): string | undefined {
    return node.type === 'StringLiteral'
      ? decode(literalBytes(encode(this.text(node as Node))))
      : undefined;
  }

  /** The key that a node looks up, where it is written out. */
  keyOf(node: AnyNode): string | undefined {
    if (node.type === 'MemberExpression') return node.identifier.name;
    return node.type === 'IndexExpression' ? this.string(node.index) : undefined;
  }

  /** Where a key is written: after a dot, as a string, or as a key in a table. */
  mentions(key: string): Node[] {
    if (!this.keys) {
      this.keys = new Map();
      for (const node of this.nodes) {
        const written =
          node.type === 'TableKeyString'
            ? node.key.name
            : node.type === 'MemberExpression'
              ? node.identifier.name
              : this.string(node);
        if (written !== undefined && !this.keys.get(written)?.push(node))
          this.keys.set(written, [node]);
      }
    }
    return this.keys.get(key) ?? [];
  }

  /**
   * The matching node nearest to a site. An instruction is made a token or so after the end of
   * its expression, except for calls and arithmetic, whose site lies within.
   */
  near(site: Site | undefined, matches: (node: Node) => boolean): Node | undefined {
    if (!site) return undefined;
    const distance = ({ from, to }: Span): number => {
      if (from <= site.from && site.to <= to) return (to - from) / 1e7;
      return to <= site.from ? 1 + site.from - to : 1e3 + from - site.to;
    };
    const candidates = this.nodes.filter((node) => node.chunk === site.chunk && matches(node));
    return candidates.reduce<Node | undefined>(
      (best, node) => (best && distance(best) <= distance(node) ? best : node),
      undefined,
    );
  }

  /** The lookup of `key` at a site or, where the key came in a variable, the string that spells it. */
  lookup(site: Site | undefined, key: string): Node | undefined {
    const direct = this.near(site, (node) => this.keyOf(node) === key);
    const isHere = direct && site && direct.from <= site.from && site.from - direct.to < 40;
    return isHere
      ? direct
      : (this.mentions(key).find(({ type }) => type === 'StringLiteral') ?? direct);
  }

  /** Changes the key of a lookup, or the string that spells it. */
  rekey(node: Node | undefined, key: string): Fix | undefined {
    if (node?.type === 'StringLiteral')
      return this.mentions(this.string(node) ?? '').length === 1
        ? this.replace(node, luaString(key))
        : undefined;
    const base = baseOf(node);
    return base && this.replaceAll(node, keyAccess(this.text(base), key));
  }

  /** The call, at a site, of a function with one of these last names. */
  call(site: Site | undefined, ...names: string[]): Span | undefined {
    const isNamed = (node: Node): boolean => {
      const callee = node.type.endsWith('CallExpression') ? baseOf(node) : undefined;
      return (
        !!callee &&
        names.includes((callee.type === 'Identifier' ? callee.name : this.keyOf(callee)) ?? '')
      );
    };
    const node = this.near(site, isNamed);
    return node && site && node.from <= site.from && site.to <= node.to ? node : site;
  }

  comparison(site: Site | undefined): Node<BinaryExpression> | undefined {
    return this.near(site, isEquality) as Node<BinaryExpression> | undefined;
  }

  /** The name of a function, or the word `function` where it has none. */
  heading(definition: Definition | undefined): Span | undefined {
    const site = definition?.site;
    const node = this.near(site, ({ type }) => type === 'FunctionDeclaration') as
      Node<FunctionDeclaration> | undefined;
    return (node?.identifier as Node | null | undefined) ?? site;
  }

  /** Identifiers that name a variable, rather than a key or a label. */
  variables(name?: string): NodeOf<'Identifier'>[] {
    return this.all('Identifier').filter(
      (node) => (name === undefined || node.name === name) && isVariable(node),
    );
  }

  /** The places that give a global variable a value. */
  assignments(name: string): Node[] {
    return this.variables(name).filter((node) => !isLocal(node) && isTarget(node));
  }
}
