/** Wall-clock times as `yyyy-mm-ddThh:mm`. They are read as UTC, so that no device's zone moves them. */

const asUtc = (moment: string): Date =>
  new Date(`${moment.slice(0, 10)}T${moment.slice(11, 16) || '00:00'}Z`);

/** Such as "Wed, 11 Mar 2026 10:30", in the same words at build time and in every browser. */
export const describeMoment = (moment: string): string =>
  asUtc(moment)
    .toUTCString()
    .replace(/:00 GMT$/, '');

export function daysLater(moment: string, days: number): string {
  return new Date(asUtc(moment).getTime() + days * 86_400_000).toISOString().slice(0, 16);
}

export const nextMonday = (moment: string): string =>
  daysLater(moment, (8 - asUtc(moment).getUTCDay()) % 7 || 7);

/** Sweden writes dates and times as ISO does. */
export const wallClockNow = (timeZone: string): string =>
  new Date().toLocaleString('sv-SE', { timeZone }).slice(0, 16).replace(' ', 'T');

export const deviceZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone;
