name: Ripple for Gradle
description: Runs only the Gradle tasks and test classes that a change can affect
branding:
  icon: target
  color: blue

# Defaults live in the code, shared with the CLI. Only those that need an expression are set here.
inputs:
  tasks:
    description: The tasks, as on Gradle's command line. By default `check`.
  arguments:
    description: Further Gradle arguments. Quotes keep text together, and nothing is expanded.
  directory:
    description: The root of the build. By default the workspace.
  gradle:
    description: The executable, on the PATH or from the workspace. By default the wrapper, else `gradle`.
  base:
    description: >-
      A revision that is taken as green, on your word. By default the base of a pull request or merge group,
      if it passed.
  select:
    description: '`affected` or `all`. By default `all` on a schedule, and otherwise `affected`.'
  ignore:
    description: Globs of files that no test reads, beside prose and licences.
  always-run:
    description: Patterns of tasks and test classes that are never skipped.
  volatile:
    description: Patterns of resources and properties that change on every build, such as a build number. They add to defaults such as git.properties.
  scope:
    description: >-
      Jobs with the same scope use each other's passes, so they must run in the same environment. By default
      each job has its own.
  cache:
    description: 'Task outputs: `auto` restores and saves them, `read-only` only restores, and `off` does neither. By default `auto`.'
  trace:
    description: '`auto` adds an agent to the test JVMs, so that a test is skipped if it used nothing that has changed. `off` goes by the bytecode alone. By default `auto`.'
  retries:
    description: Further tries for a failed test, up to 10. One that passes is reported as flaky. By default 0.
  mode:
    description: >-
      `all` does everything in one job. `plan`, `run` and `report` are the three jobs that spread it over a
      matrix. `comment` answers a `/ripple` command. By default `comment` on `issue_comment`, and otherwise
      `all`.
  shards:
    description: 'With `mode: plan`, the most jobs to spread the work over, up to 256. By default 1.'
  shard:
    description: 'With `mode: run`, the part of the plan that this job runs: `matrix.shard`.'
  pipeline:
    description: A name for one set of plan, run and report steps, if a workflow has several.
  needs:
    description: 'Required with `mode: report`: the expression `toJSON(needs)`.'
  token:
    description: Fetches the base, and reads and writes checks and comments. By default the job's.
    default: ${{ github.token }}
  check-name:
    description: The name of the check. By default one like `Ripple / CI / build (21)`.
  comment:
    description: >-
      Whether to keep the report in a comment on the pull request: `never`, `on-failure` or `always`. By
      default `never`.
  artifact:
    description: >-
      Whether to upload the HTML reports of failed tasks: `on-failure` or `never`. By default `on-failure`.
  mask:
    description: Further secrets, one on a line, to hide in checks, comments, artifacts and the ledger.
  matrix:
    description: The job's matrix values. Leave it unset.
    default: ${{ toJSON(matrix) }}
  check-run-id:
    description: The job's own check. Leave it unset.
    default: ${{ job.check_run_id }}
  workflow-ref:
    description: The job's workflow file. Leave it unset.
    default: ${{ job.workflow_ref }}
  workflow-sha:
    description: That file's commit. Leave it unset.
    default: ${{ job.workflow_sha }}

outputs:
  conclusion:
    description: '`success` or `failure`. If an error leaves no verdict, it is `failure` and no count is set.'
  tasks-run:
    description: How many tasks ran.
  tasks-skipped:
    description: How many tasks were skipped.
  tasks-failed:
    description: How many tasks failed.
  classes-run:
    description: How many test classes ran.
  classes-skipped:
    description: How many test classes were skipped. It leaves out tasks that are unchanged since the base and whose classes Ripple has never listed.
  classes-failed:
    description: How many test classes failed.
  tests-run:
    description: How many tests ran.
  tests-failed:
    description: How many tests failed.
  tests-flaky:
    description: How many tests failed and then passed.
  matrix:
    description: 'From `mode: plan`, the matrix of the job that runs the shards, as JSON.'
  has-shards:
    description: 'From `mode: plan`, `true` if the matrix has any job, else `false`.'
  report-needs-gradle:
    description: 'From `mode: plan`, `true` if the report job has tasks to run and so needs a JDK, else `false`.'

runs:
  using: node24
  main: dist/action/index.js
  post: dist/post/index.js
