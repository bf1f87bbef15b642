/** What the page tells the reader after it has done something for them. */
export interface Report {
  text: string;
  warning?: string;
  isFailure?: boolean;
  /** A filter to switch to. */
  filter?: string;
  filterCount?: number;
  undo?(): void;
  /** Makes it a question: nothing is done until one is taken. */
  offers?: { label: string; take(): Promise<Report> }[];
}
