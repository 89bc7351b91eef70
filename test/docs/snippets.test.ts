// The Markdown pages: their TypeScript compiles and runs, and their links lead somewhere.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { compilePrograms } from '../support/docs.js';
import { ROOT } from '../support/files.js';

const PAGES = ['', 'docs'].flatMap((folder) =>
  readdirSync(join(ROOT, folder))
    .filter((file) => file.endsWith('.md'))
    .map((file) => join(folder, file)),
);

const parse = (page: string) => new MarkdownIt().parse(readFileSync(join(ROOT, page), 'utf8'), {});

/** The anchors that GitHub gives a page's headings. */
function anchors(page: string) {
  return parse(page)
    .filter((_, k, tokens) => tokens[k - 1]?.type === 'heading_open')
    .map(({ content }) =>
      content
        .toLowerCase()
        .replace(/[^\p{L}\p{N}_ -]/gu, '')
        .replaceAll(' ', '-'),
    );
}

function relativeLinks(page: string) {
  return parse(page)
    .flatMap(({ children }) => children ?? [])
    .map((token) => decodeURI(String(token.attrGet('href') ?? token.attrGet('src') ?? '')))
    .filter((link) => link !== '' && !/^[a-z]+:/.test(link));
}

test.each(PAGES)('the links of %s resolve', (page) => {
  const broken = relativeLinks(page).filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    if (!existsSync(join(ROOT, target))) return true;
    return anchor !== undefined && target.endsWith('.md') && !anchors(target).includes(anchor);
  });
  expect(broken).toEqual([]);
});

describe('snippets', () => {
  const snippets = PAGES.flatMap((page) =>
    parse(page)
      .filter(({ type, info }) => type === 'fence' && /^(ts|typescript)\b/.test(info))
      .map(({ content, map }) => ({ place: `${page}:${(map?.[0] ?? 0) + 1}`, content })),
  );
  const run = compilePrograms(snippets.map(({ content }) => content));

  test.each(snippets.map(({ place, content }) => [place, content]))('%s compiles and runs', (_, content) => {
    run(content);
  });
});
