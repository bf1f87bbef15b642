/** Said wherever `onSort` is used or offered. */
export const SORT_LAG =
  'With `onSort`, the order is wrong each time you pick the filter. This is because the app sorts before it loads the script. To fix the order, pick the filter a second time, or change a task.';
