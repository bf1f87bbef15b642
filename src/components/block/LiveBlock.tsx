import type { JSX } from 'preact';
import { useEdit } from '../hooks/use-edit.ts';
import { Block, type Built } from './Block.tsx';

export default function LiveBlock(built: Built): JSX.Element {
  return <Block built={built} editable={useEdit(`${built.page}#${built.id}`, built.example)} />;
}
