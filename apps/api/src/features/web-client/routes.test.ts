import { expect, test } from '@jest/globals';
import { onDatabases } from '../../testing/databases.ts';

onDatabases(
  (stage) => {
    const get = (path, headers = {}) => fetch(stage.server.url + path, { headers });

    test('the page is never cached, and its script is compressed and cached for good', async () => {
      const page = await get('/designs');
      expect(page.headers.get('cache-control')).toBe('no-store');
      const [path] = /\/assets\/[^"]+\.js/.exec(await page.text());
      const compressed = await get(path, { 'accept-encoding': 'gzip' });
      expect(Object.fromEntries(compressed.headers)).toMatchObject({
        'cache-control': 'public, max-age=31536000, immutable',
        'content-encoding': 'gzip',
        'content-type': 'text/javascript; charset=utf-8',
        vary: 'Accept-Encoding',
      });
      const plain = await get(path, { 'accept-encoding': 'identity', range: 'bytes=5-2' });
      expect(await plain.text()).toBe(await compressed.text());
    });

    test.each(['/assets/none.js', '/graphiql/none.js', '/assets/..%2F..%2Fserver.js', '/graphiql/%'])(
      '%s is refused, and the refusal is not cached',
      async (path) => {
        const { status, headers } = await get(path);
        expect([400, 401]).toContain(status);
        expect(headers.get('cache-control')).toBe('no-store');
      },
    );
  },
  {},
  ['PGlite'],
);
