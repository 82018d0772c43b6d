// The words in which the faults in bench/spring are written.
import { append, type Step } from '../logic/edits.js';

export const resource = (name: string) => `src/main/resources/${name}`;

/** @param name As in `catalog/Tool`. */
export const source = (name: string, set = 'main') => `src/${set}/java/depot/${name}.java`;

export function newClass(name: string, text: string, set = 'main'): Step {
  const folders = ['depot', ...name.split('/').slice(0, -1)];
  return append(source(name, set), `package ${folders.join('.')};\n${text}`);
}

export function newMember(name: string, member: string): Step {
  const path = source(name);
  return (tree) => {
    const text = tree[path];
    if (text === undefined) throw new Error(`There is no ${path}.`);
    return { ...tree, [path]: `${text.slice(0, text.lastIndexOf('}'))}\n  ${member}\n}\n` };
  };
}
