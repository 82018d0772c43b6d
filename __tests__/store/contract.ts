import { describe, expect, test } from '@jest/globals';
import type { Store } from '../../src/store/store.js';

export const bytesOf = (text: string) => new TextEncoder().encode(text);

export async function textsOf(store: Store, family: string) {
  return (await store.read(family)).map((entry) => new TextDecoder().decode(entry)).sort();
}

/**
 * What every Store must do. Each call of `makeStore` gives a new instance, as another process would have.
 * The instances of one test share their storage, which the caller empties between tests.
 */
export function storeContract(makeStore: () => Store | Promise<Store>) {
  const current = async (family = 'family') => textsOf(await makeStore(), family);
  const add = async (text: string, family = 'family') => (await makeStore()).write(family, bytesOf(text));

  describe('the Store contract', () => {
    test('a family starts empty', async () => {
      expect(await current()).toEqual([]);
    });

    test.each([0, 256, 300_000])('an entry of %i bytes comes back intact', async (length) => {
      const data = Uint8Array.from({ length }, (_, i) => i % 256);
      await (await makeStore()).write('family', data);
      const entries = await (await makeStore()).read('family');
      expect(entries.map((entry) => Buffer.compare(entry, data))).toEqual([0]);
    });

    test('any string names a family of its own', async () => {
      const families = ['', 'a', 'A', 'a-', 'a-b', 'a/b', 'a,b', '../a', '.', 'é\n\0', 'x'.repeat(1000)];
      for (const family of families) await add(family, family);
      for (const family of families) expect(await current(family)).toEqual([family]);
    });

    test('a write supersedes what the instance wrote', async () => {
      const store = await makeStore();
      await store.write('family', bytesOf('first'));
      await store.write('family', bytesOf('second'));
      expect(await textsOf(store, 'family')).toEqual(['second']);
      expect(await current()).toEqual(['second']);
    });

    test('a write supersedes what the instance read, and nothing else', async () => {
      await add('one');
      await add('two');
      await add('other', 'other');
      const store = await makeStore();
      expect(await textsOf(store, 'family')).toEqual(['one', 'two']);
      await store.read('other');
      await add('unseen');
      await store.write('family', bytesOf('merged'));
      expect(await current()).toEqual(['merged', 'unseen']);
      expect(await current('other')).toEqual(['other']);
    });

    test('twenty writers at once lose nothing, and the next one supersedes them all', async () => {
      await add('old');
      const stores = await Promise.all(Array.from({ length: 20 }, async () => makeStore()));
      await Promise.all(stores.map((store) => store.read('family')));
      await Promise.all(stores.map((store, i) => store.write('family', bytesOf(`new ${i}`))));
      const next = await makeStore();
      expect(await textsOf(next, 'family')).toEqual(stores.map((_, i) => `new ${i}`).sort());
      await next.write('family', bytesOf('merged'));
      expect(await current()).toEqual(['merged']);
    });

    test('a writer that others have overtaken is still found, and hides nothing', async () => {
      const [slow, quick] = [await makeStore(), await makeStore()];
      await slow.read('family');
      for (const text of ['one', 'two', 'three']) await quick.write('family', bytesOf(text));
      await slow.write('family', bytesOf('slow'));
      expect(await current()).toEqual(['slow', 'three']);
    });

    test('a pack is found by its family and name alone', async () => {
      const [name, other] = ['a'.repeat(32), 'b'.repeat(32)];
      await (await makeStore()).writePack('family', name, bytesOf('pack'));
      const store = await makeStore();
      expect(new TextDecoder().decode(await store.readPack('family', name))).toBe('pack');
      expect([await store.readPack('family', other), await store.readPack('other', name)]).toEqual([
        undefined,
        undefined,
      ]);
      expect(await current()).toEqual([]);
    });

    test('two writers that read the same entry both survive', async () => {
      await add('old');
      const stores = [await makeStore(), await makeStore()];
      for (const store of stores) await store.read('family');
      await Promise.all(stores.map((store, i) => store.write('family', bytesOf(`new ${i}`))));
      expect(await current()).toEqual(['new 0', 'new 1']);
    });
  });
}
