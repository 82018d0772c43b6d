import { unlessThrown } from '../base/errors.js';
import { splitWords } from '../pipeline/parse-values.js';
import { outputMaskFor, type Mask } from '../secrets/secrets.js';
import { userProperties } from '../secrets/user-properties.js';

/**
 * For the log and HTML reports. The token is among the variables whose names look secret.
 *
 * @param directory The root of the build.
 * @param values What the user has asked to be masked.
 */
export function outputMask(
  commandLine: string,
  env: NodeJS.ProcessEnv,
  directory = '.',
  values: readonly string[] = [],
): Mask {
  // Wrong quotes are reported later, and must not bare a secret until then.
  const words = unlessThrown(() => splitWords('arguments', commandLine)) ?? commandLine.split(/[\s"']+/);
  return outputMaskFor(words, env, { properties: userProperties(words, env, directory), values });
}
