# Copy this to .github/workflows/, beside the workflow that runs Ripple on pull requests. It takes effect once it
# is on the default branch.
name: Ripple comments

on:
  # The danger of this event is to run a pull request's code or a comment's text, and this job runs neither.
  issue_comment: # zizmor: ignore[dangerous-triggers]
    types: [created]

permissions: {}

jobs:
  answer:
    # This only saves starting a runner: Ripple decides what is a command, and who may give it.
    if: >-
      github.event.issue.pull_request && github.event.comment.user.type != 'Bot' &&
      (contains(github.event.comment.body, 'ripple') || contains(github.event.comment.body, '/rip'))
    runs-on: ubuntu-latest
    timeout-minutes: 15 # Ripple waits up to 10 for a run that is still active
    permissions:
      actions: write # finds the pull request's runs, reads their reasons, and re-runs them
      checks: read # tells which runs use Ripple, where they have left no artifact
      pull-requests: write # reacts and replies
    steps:
      # Do not check the pull request out here: this job's token can write.
      - uses: OWNER/ripple@v1
