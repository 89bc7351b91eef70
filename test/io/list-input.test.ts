import { listInput, ReadError, type ItemReader } from 'lapack-dropin/io';

const times = <T>(count: number, take: () => T) => Array.from({ length: count }, take);

test('a statement crosses lines, then skips the rest of its record', () => {
  const input = listInput('Heading\n1,\t2\n\n 3 4 : comment\n5');
  expect(input.read()).toBeUndefined();
  expect(input.read((r) => times(3, () => r.integer()))).toEqual([1, 2, 3]);
  expect(input.read((r) => r.integer())).toBe(5);
});

test.each([
  [',2,,4', [-1, 2, -1, 4]],
  ['2*7 1* 4', [7, 7, -1, 4]],
  ['1,\n,3\n,4', [1, -1, 3, 4]],
  ['1 2/3 4', [1, 2, -1, -1]],
  ['99999999999999999999*8', [8, 8, 8, 8]],
  ['1.5D1 1q-1 2+2 -.5-1', [15, 0.1, 200, -0.05]],
  ['-0 +Inf -infinity NaN(q)', [-0, Infinity, -Infinity, NaN]],
])('reals from %j', (text, values) => {
  expect(listInput(text).read((r) => times(4, () => r.real(-1)))).toEqual(values);
});

test('complex, logical and string items', () => {
  const input = listInput(`2*( 1.5 ,\n-2\n) false , .TRUE. 'it''s, a/\nb' "" word 2*7`);
  const values = input.read((r) => [
    ...[r.complex(), r.complex(), r.logical(), r.logical()],
    ...[r.string(), r.string('kept'), r.string(), r.integer(), r.real()],
  ]);
  const z = { re: 1.5, im: -2 };
  expect(values).toEqual([z, z, false, true, "it's, a/b", '', 'word', 7, 7]);
});

test('a repeat count and a slash end with their statement', () => {
  const input = listInput('9*1\n/\n2');
  expect(times(3, () => input.read((r) => r.integer(0)))).toEqual([1, 0, 2]);
});

describe('a file reads the same however it was saved', () => {
  const clean = "Données\n2 'é' : size\n-1.5 2E-3\n(1,\n-2)\n";
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');
  const pasted = clean.replaceAll('-', '\u2212');

  test.each<[string, string | Uint8Array | ArrayBuffer]>([
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['no final newline', clean.trimEnd()],
    ['blank lines', clean.replaceAll('\n', '\n \n\n')],
    ['no-break spaces', clean.replaceAll(' ', '\u00a0\u202f')],
    ['minus signs', pasted],
    ['en dashes', clean.replaceAll('-', '\u2013')],
    ['Windows-1252 en dashes', Buffer.from(clean.replaceAll('-', '\x96'), 'latin1')],
    ['an ArrayBuffer', new TextEncoder().encode(clean).buffer],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${clean}`)],
    ['UTF-16LE with a mark', utf16(`\ufeff${pasted}`)],
    ['UTF-16BE with a mark', utf16(`\ufeff${pasted}`).swap16()],
    ['UTF-16LE', utf16(clean)],
    ['UTF-16BE', utf16(clean).swap16()],
    ['Latin-1', Buffer.from(clean.replaceAll(' ', '\u00a0'), 'latin1')],
    ['Latin-1 mixed with UTF-8', Buffer.concat([Buffer.from('caf\xe9 ', 'latin1'), Buffer.from(pasted)])],
  ])('%s', (_, source) => {
    const input = listInput(source);
    input.read();
    expect(input.read((r) => [r.integer(), r.string()])).toEqual([2, 'é']);
    expect(input.read((r) => [r.real(), r.real(), r.complex()])).toEqual([-1.5, 0.002, { re: 1, im: -2 }]);
  });

  test('a mark, and a Latin-1 comment, on the line of the first value', () => {
    expect(listInput('\ufeff7').read((r) => r.integer())).toBe(7);
    expect(listInput(Buffer.from('\xef\xbb\xbf7 caf\xe9', 'latin1')).read((r) => r.integer())).toBe(7);
    expect(listInput(Buffer.from('\xe2\x88\x927 caf\xe9', 'latin1')).read((r) => r.integer())).toBe(-7);
  });
});

test.each<[string, keyof ItemReader, number, number, string | null]>([
  ['1\r\n  2.5', 'integer', 2, 3, '2.5'],
  ['1 2147483648', 'integer', 1, 3, '2147483648'],
  ['1 0*3', 'integer', 1, 3, '0*3'],
  ['1 1O.5', 'real', 1, 3, '1O.5'],
  ['1 0x10', 'real', 1, 3, '0x10'],
  ['1 2;3', 'real', 1, 3, '2;3'],
  ['1,,3', 'real', 1, 3, ''],
  ['1/3', 'real', 1, 2, '/'],
  ['1\n', 'real', 2, 1, null],
  ['(1,\n2) (3 4)', 'complex', 2, 4, '(3 4)'],
  ['T yes', 'logical', 1, 3, 'yes'],
  ["a 'open", 'string', 1, 3, "'open"],
])('%j fails as two of type %s', (text, type, line, column, found) => {
  const call = () => listInput(text).read((r) => [r[type](), r[type]()]);
  expect(call).toThrow(ReadError);
  expect(call).toThrow(expect.objectContaining({ line, column, found, wanted: expect.stringContaining(type) }));
});

test('after an error, reading goes on with the next record, and ends with the file', () => {
  const input = listInput('x 1\n2\n y\n');
  const next = () => input.read((r) => r.real());
  expect(next).toThrow("Line 1, column 1: expected a real number, but found 'x'.");
  expect(next()).toBe(2);
  expect(next).toThrow('Line 3, column 2');
  expect(() => input.read()).toThrow('Line 4, column 1: expected a record, but found the end of the file.');
});

test('a long line is read whole, and a long bad item gives a short message', () => {
  const count = 200_000;
  expect(listInput('1, '.repeat(count)).read((r) => times(count, () => r.real()).reduce((a, b) => a + b))).toBe(count);
  expect(() => listInput(`${'1'.repeat(count)}x`).read((r) => r.real())).toThrow(/found '1{40}…'\.$/);
});

test('misuse is refused', () => {
  const input = listInput('1\n2\n3\n');
  const escaped = input.read((r) => r);
  expect(() => escaped.integer()).toThrow('statement has ended');
  expect(() => input.read(() => input.read())).toThrow('inside another');
  expect(() => input.read(3 as never)).toThrow('read: items is the number 3');
  expect(() => listInput(undefined as never)).toThrow('listInput: source is missing');
});
