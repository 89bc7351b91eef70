/** The start of a text for a message: one line at most, with invisible characters spelled out. */
export function excerpt(text: string, length: number): string {
  const shown = text.slice(0, length).split('\n')[0];
  const visible = shown.replace(/\p{C}/gu, (c) => `\\u{${c.codePointAt(0)?.toString(16)}}`);
  return shown === text ? visible : `${visible}…`;
}
