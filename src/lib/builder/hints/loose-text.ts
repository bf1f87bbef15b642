/** The reader of plain English and of other tools' spellings. It is most of the hints, so a page loads it at the first key. */
export { readWish } from './read-wish.ts';
export { isLua, suspicionOf } from './suspicion.ts';
