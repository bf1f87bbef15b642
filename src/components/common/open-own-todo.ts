import type { Report } from '../../lib/client/workspace/report.ts';
import { NOT_LOADED } from '../hooks/use-loaded.ts';

/** The readers of files load only when a file is chosen. */
export async function openOwnTodo(file: File): Promise<Report> {
  const module = await import('../../lib/client/workspace/open-file.ts').catch(() => undefined);
  return module ? module.openOwnTodo(file) : { text: NOT_LOADED, isFailure: true };
}
