import { splitWords } from '../pipeline/values.js';
import { maskFor, type Mask } from '../results/secrets.js';

const PROPERTY = /^(?:-[PD]|--(?:project|system)-prop=)?([^=]+)=([^]*)/;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/**
 * For logs and HTML reports. It hides the properties and variables, the token among them, whose names look
 * secret. Other values stay, since they are often parts of the names of tasks and files.
 */
export function outputMask(commandLine: string, env: NodeJS.ProcessEnv): Mask {
  const properties = wordsOf(commandLine).map((word) => PROPERTY.exec(word)?.slice(1) ?? []);
  const values = new Map<string, string>();
  for (const [name = '', value = ''] of [...properties, ...Object.entries(env)]) {
    const html = value.replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? sign);
    // Each line of a value is hidden on its own.
    values.set(name, [values.get(name) ?? '', value, html].join('\n'));
  }
  return maskFor([], Object.fromEntries(values));
}

/** Wrong quotes are reported later, and must not bare a secret until then. */
function wordsOf(text: string): string[] {
  try {
    return splitWords('arguments', text);
  } catch {
    return text.split(/[\s"']+/);
  }
}
