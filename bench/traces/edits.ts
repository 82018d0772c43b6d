// The kinds of edit whose selections are compared with tracing off and on.
import { readFile } from 'node:fs/promises';
import type { Files } from '../../scripts/files.js';
import { compileBodies, compileMembers, editResource, type ClasspathEdit } from '../speed/classpath-edits.js';
import {
  ADDED_METHOD,
  editedFiles,
  inSeededOrder,
  titleOf,
  withMembers,
  type MethodEdit,
} from '../speed/method-edits.js';
import type { Build, Subject } from '../speed/subject.js';

export interface Edit {
  readonly title: string;
  readonly files: Files;
  readonly onClasspath: ClasspathEdit;
}

export interface Kind {
  readonly title: string;
  /** The most that it may select with tracing on. */
  readonly target?: { readonly of: 'classes' | 'time'; readonly share: number };
  /** The first so many in the seeded order, or all if there are fewer. */
  readonly edits: (subject: Subject, count: number) => Promise<Edit[]>;
}

const RESOURCES = 'src/main/resources/';

async function bodies(subject: Subject, count: number): Promise<Edit[]> {
  const methods = (await subject.edits()).slice(0, count);
  const compiled = await compileBodies(subject, methods);
  return Promise.all(
    methods.map(async (edit) => ({
      title: titleOf(edit),
      files: await editedFiles(subject.origin.root, [edit]),
      onClasspath: compiled(edit),
    })),
  );
}

const members = (access: 'public' | 'private') => async (subject: Subject, count: number) => {
  const edits = new Map<MethodEdit, Files>();
  for (const edit of (await subject.edits()).slice(0, count))
    edits.set(edit, await withMembers(subject.origin.root, edit, access));
  const compiled = await compileMembers(subject, edits, ADDED_METHOD);
  return [...edits].map(([edit, files]) => ({ title: titleOf(edit), files, onClasspath: compiled(edit) }));
};

/** Each gets an empty line at its end. */
async function resources({ origin, options }: Subject, count: number): Promise<Edit[]> {
  const all = (await origin.git('ls-files', RESOURCES)).split('\n').map((path) => ({ path, at: 0 }));
  return Promise.all(
    inSeededOrder(all, options.seed)
      .slice(0, count)
      .map(async ({ path }) => {
        const bytes = Buffer.concat([await readFile(origin.path(path)), Buffer.from('\n')]);
        const name = path.slice(RESOURCES.length);
        return { title: name, files: { [path]: bytes }, onClasspath: editResource(name, bytes) };
      }),
  );
}

export const KINDS: Readonly<Record<Build, readonly Kind[]>> = {
  commons: [{ title: 'one method', target: { of: 'classes', share: 0.055 }, edits: bodies }],
  spring: [
    { title: 'one method', target: { of: 'time', share: 0.5 }, edits: bodies },
    {
      title: 'a field and a public method added',
      target: { of: 'time', share: 0.55 },
      edits: members('public'),
    },
    { title: 'a field and a private method added', edits: members('private') },
    { title: 'one resource', target: { of: 'time', share: 0.3 }, edits: resources },
  ],
  shop: [{ title: 'one method', edits: bodies }],
};
