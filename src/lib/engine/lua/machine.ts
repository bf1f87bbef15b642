import { openLibraries } from './library/index.ts';
import { Interpreter, type StateOptions } from './vm/index.ts';

/** One fresh Lua state that behaves like the phone's, libraries and all. */
export class Machine extends Interpreter {
  /** Tables are numbered as they are made; those past this are not the libraries'. */
  readonly lastLibraryId: number;

  constructor(options: StateOptions) {
    super(options);
    openLibraries(this);
    this.globals.label = 'globals';
    this.lastLibraryId = this.nextId - 1;
  }
}
