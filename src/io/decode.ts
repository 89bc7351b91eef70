import { tagOf, wrongType } from '../runtime/describe.js';

/** The byte order of UTF-16: from its mark, or else from where the zero bytes of ASCII characters fall. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  for (let k = 0; k < sample.length; k++) if (sample[k] === 0) zeros[k % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= sample.length / 8) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  const unicode = new TextDecoder(order ?? 'utf-8');
  const whole = unicode.decode(bytes);
  if (order || !whole.includes('\ufffd')) return whole;

  // One run of non-ASCII bytes at a time, so that a Latin-1 comment does not spoil UTF-8 elsewhere in the file.
  const legacy = new TextDecoder('windows-1252');
  let text = '';
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    while (end < bytes.length && bytes[end] < 0x80 === bytes[start] < 0x80) end++;
    const run = bytes.subarray(start, end);
    const piece = unicode.decode(run);
    text += piece.includes('\ufffd') ? legacy.decode(run) : piece;
  }
  return text;
}

/** The text of a file however it was saved, with no byte-order mark and with LF as the only line ending. */
export function plainText(source: string | Uint8Array | ArrayBuffer): string {
  let text: string;
  if (typeof source === 'string') text = source;
  else if (tagOf(source) === 'Uint8Array') text = decode(source as Uint8Array);
  else if (tagOf(source) === 'ArrayBuffer') text = decode(new Uint8Array(source));
  else throw wrongType('listInput', 'source', source, "a file's contents as a string, Uint8Array or ArrayBuffer");
  return text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
}
