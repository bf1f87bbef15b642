/** One download for all that `Extras` folds away. */
export { EarlierViews, Reopen } from './Reopen.tsx';
export { SaveFilter } from './SaveFilter.tsx';
export { ScriptView } from './ScriptView.tsx';
