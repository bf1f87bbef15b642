/** By rule id. */
export type Descriptions = Partial<Record<string, { title: string; summary: string }>>;
