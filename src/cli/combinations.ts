// Which options go with which command.

/** What a job brings itself. Everything else is in the plan. */
const BESIDE_A_PLAN = ['plan', 'shard', 'directory', 'gradle', 'mask-variable', 'store', 'json'];
const ONLY_FOR_REPLAY = ['commits', 'verify', 'compare', 'workflow'];
/** A replay decides for itself what is known good. */
const NOT_FOR_REPLAY = ['base', 'select', 'scope', 'store'];

/** What is wrong with the combination, and its fix. Undefined if it is allowed. */
export function combinationProblem(
  command: string,
  values: Record<string, unknown>,
  tasks: readonly string[],
) {
  const has = (name: string) => values[name] !== undefined;
  const blank = ['out', 'plan', 'shard'].find((name) => has(name) && String(values[name]).trim() === '');
  if (blank !== undefined) return `--${blank} needs a value. See ripple --help.`;
  const replaying = (command === 'replay' ? NOT_FOR_REPLAY : ONLY_FOR_REPLAY).find(has);
  if (replaying !== undefined)
    return command === 'replay'
      ? `\`ripple replay\` has no --${replaying}: it starts with an empty store of its own, and ends at HEAD.`
      : `Only \`ripple replay\` has --${replaying}. See ripple --help.`;
  const planning = ['out', 'shards'].find(has);
  if (planning !== undefined && command !== 'plan')
    return `Only \`ripple plan\` has --${planning}, as in: ripple plan --out DIR --shards 4`;
  const rerunning = ['tasks', 'exclude', 'repeat', 'only'].find(has);
  if (rerunning === 'tasks' && command !== 'rerun')
    return `Tasks follow the command, as in: ripple ${command} test`;
  if (rerunning !== undefined && command !== 'rerun')
    return `Only \`ripple rerun\` has --${rerunning}. See ripple --help.`;
  if (has('shard') && command !== 'run')
    return 'Only `ripple run` has --shard, as in: ripple run --plan DIR --shard 1. To set their number, use: ripple plan --shards N';
  if (!has('plan')) {
    if (command === 'report') return 'Name the folder of the plan, as in: ripple report --plan DIR';
    return has('shard') ? '--shard needs a plan, as in: ripple run --plan DIR --shard 1' : undefined;
  }
  if (command !== 'run' && command !== 'report')
    return 'Only `ripple run` and `ripple report` have --plan. To write one, use: ripple plan --out DIR';
  if (command === 'run' && !has('shard')) return 'Name the shard, as in: ripple run --plan DIR --shard 1';
  if (tasks.length > 0) return 'With --plan, the tasks come from the plan. Give them to `ripple plan` only.';
  const settled = Object.keys(values).find((name) => !BESIDE_A_PLAN.includes(name));
  return settled && `With --plan, --${settled} comes from the plan. Give it to \`ripple plan\` only.`;
}
