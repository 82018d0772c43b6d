import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { ClassSummary, Method } from '../../src/bytecode/summary.js';

/** Compiles sources, given by file name, in one run of javac. Returns the class files by internal name. */
export function compile(sources: Record<string, string>, options = ['-g']): Map<string, Buffer> {
  const root = mkdtempSync(join(tmpdir(), 'ripple-javac-'));
  try {
    for (const [path, text] of Object.entries(sources)) {
      mkdirSync(join(root, path, '..'), { recursive: true });
      writeFileSync(join(root, path), text);
    }
    const fixed = ['-J-XX:TieredStopAtLevel=1', '-encoding', 'UTF-8', '-nowarn', '-d', 'out'];
    execFileSync('javac', [...fixed, ...options, ...Object.keys(sources)], { cwd: root, stdio: 'pipe' });
    const out = join(root, 'out');
    const files = readdirSync(out, { recursive: true, encoding: 'utf8' }).filter((file) =>
      basename(file).endsWith('.class'),
    );
    return new Map(
      files.map((file) => [file.slice(0, -6).replaceAll('\\', '/'), readFileSync(join(out, file))]),
    );
  } finally {
    rmSync(root, { recursive: true });
  }
}

/** Replaces text with other text of the same length, which keeps a class file well formed. */
export function patch(bytes: Buffer, from: string, to: string): Buffer {
  const text = bytes.toString('latin1');
  if (from.length !== to.length || !text.includes(from)) throw new Error(`cannot patch ${from}`);
  return Buffer.from(text.split(from).join(to), 'latin1');
}

export function methodOf(summary: ClassSummary, name: string): Method {
  const method = summary.methods.find((candidate) => candidate.name === name);
  if (!method) throw new Error(`${summary.name} has no method ${name}`);
  return method;
}
