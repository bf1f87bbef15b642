/** In a file of its own, since the page shows it before the editor is loaded. */
export const QUERY_PLACEHOLDER = 'Try: work tasks due this week';
