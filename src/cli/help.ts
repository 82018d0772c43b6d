export const HELP = `Runs only the Gradle tasks and test classes that a change can affect.

Usage
  ripple run [TASK...]             plan, run and report; the default task is check
  ripple plan [TASK...]            say what would run and why; compiles, but runs no test
  ripple rerun [SELECTOR...]       run these tests again, or else the failed ones
  ripple why TASK|CLASS [TASK...]  the chain from a change to it, or why it is skipped
  ripple graph [TASK...]           the affected tasks and their edges
  ripple replay [TASK...]          what Ripple would have saved on the last commits

  ripple plan [TASK...] --out DIR  also write the plan, for up to --shards jobs
  ripple run --plan DIR --shard N  run one shard of it; the result goes to DIR
  ripple report --plan DIR         merge the results, and run what follows all shards

  A selector is Class, pkg.Class, Class.method, a pattern with *, :task or :task/Class.
  Arguments after -- go to Gradle: ripple run test -- --tests '*Cart*' -Pfast

Options
  --directory DIR       the build's root, inside a git repository (default: .)
  --gradle FILE         the executable (default: the wrapper, else gradle on the PATH)
  --base REVISION       presume this revision green, and skip what is unaffected since
  --select VALUE        affected (default), or all, which also audits the ledger
  --ignore GLOBS        files that no test reads, beside prose and licences
  --always-run PATTERNS tasks and test classes that are never skipped
  --volatile PATTERNS   resources and properties that change on every build
  --scope NAME          whose passes count (default: terminal)
  --cache VALUE         task outputs: auto (default), read-only or off
  --trace VALUE         watch what tests really use: auto (default) or off
  --retries N           further tries for a failed test (default: 0)
  --shards N            for plan: the most jobs to spread the work over (default: 1)
  --tasks TASKS         for rerun: where to look (default: those of the last run)
  --exclude SELECTOR    for rerun: tests not to ask for
  --repeat N            for rerun: run each test N times, at most 50, and give its pass rate
  --only                for rerun: run and judge nothing but what is asked for
  --commits N           for replay: how many commits to measure (default: 20)
  --verify              for replay: also run everything, and name each failure Ripple missed
  --compare             for replay: also measure plain Gradle with a warm build cache
  --workflow FILE       for replay: any edit to this workflow runs everything
  --mask-variable NAME  a variable whose value is to be masked in reports and plans
  --store DIR           where state is kept (default: one per build, in your cache folder)
  --format VALUE        for graph: text (default) or mermaid
  --json                print one JSON document, and nothing else, on standard output
  -h, --help            print this text
  -v, --version         print the version

Exit status: 0 green; 1 red, or a selector matches nothing; 2 wrong usage or set-up.
A replay ends with 1 only if --verify finds a miss.
`;
