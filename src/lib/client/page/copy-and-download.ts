/** Getting text out of the page. */

/** The clipboard API needs https, which a guide served on a home network does not have. */
function copyBySelection(text: string): boolean {
  const listener = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', listener);
  const isCopied = (document as { execCommand(name: string): boolean }).execCommand('copy');
  document.removeEventListener('copy', listener);
  return isCopied;
}

export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelection(text);
  }
}

export function download(name: string, text: string): void {
  // With a text type, Android's browsers save config.lua as config.lua.txt.
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** So that two pieces of code, pasted one after the other, do not run together. */
export const withLineBreak = (code: string): string =>
  code === '' || code.endsWith('\n') ? code : `${code}\n`;
