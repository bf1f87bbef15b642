/** The numbers in a `yyyy-mm-dd` text, or undefined where no such day exists. */
export function readDate(text: string): [year: number, month: number, day: number] | undefined {
  const parts = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  if (!parts) return undefined;
  const [year, month, day] = [Number(parts[1]), Number(parts[2]), Number(parts[3])];
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return year > 0 && date.getUTCMonth() === month - 1 ? [year, month, day] : undefined;
}
