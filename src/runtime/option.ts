/** The letter that counts in a `CHARACTER` option: the first, in upper case. */
export function optionLetter(option: string): string {
  const code = option.charCodeAt(0);
  return code >= 97 && code <= 122 ? String.fromCharCode(code - 32) : option.charAt(0);
}
