// Builds the Java agent for runs from the sources. Tests and benchmarks do so by themselves.
import { agentForSources } from './agent.js';
import { runScript } from './command.js';

await runScript(async () => {
  console.log(await agentForSources());
});
