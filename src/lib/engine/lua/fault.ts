/** Runtime errors as data, so that they can be explained rather than quoted. */
import type { Site } from './syntax.ts';
import type { TypeName } from './value.ts';

/** The value that an operation could not work with. */
export interface Culprit {
  type: TypeName;
  origin: unknown;
  /** The variable or key that held it, where the compiler knows. */
  name?: string;
}

export type FaultCause =
  | { kind: 'index' | 'call' | 'arithmetic' | 'concatenate' | 'length'; culprit: Culprit }
  | { kind: 'compare'; culprit: Culprit; other: TypeName }
  | { kind: 'argument'; culprit: Culprit; name: string; position: number; wanted: string }
  | { kind: 'date-format' | 'pattern' | 'raised' | 'other'; detail: string }
  /** Stops the call here, but is no error on the phone. */
  | { kind: 'unavailable'; detail: string };

export type Fault = FaultCause & {
  site: Site | undefined;
  /** Whether `pcall` hands the script the same words as on the phone. */
  exactWording: boolean;
};
