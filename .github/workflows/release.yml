name: Release

on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+']

permissions: {}

concurrency: release

jobs:
  verify:
    name: CI, which rebuilds the bundles and compares them
    uses: $/.github/workflows/ci.yml
    permissions:
      contents: read

  publish:
    name: Publish, and move the major tag
    needs: verify
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write # writes the release and the tag
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with: { persist-credentials: false, fetch-depth: 0 }
      - name: Check that the tag is on main, and names the bundle's version
        run: |
          if ! git merge-base --is-ancestor HEAD origin/main; then
            echo "::error::$GITHUB_REF_NAME is not on main. Merge first, then tag."
            exit 1
          fi
          version=$(node dist/cli/index.js --version)
          if [ "v$version" != "$GITHUB_REF_NAME" ]; then
            echo "::error::The bundle is version $version. Raise the version and bundle again, then tag."
            exit 1
          fi
      - name: Publish the release
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
      - name: Move the major tag, unless it is at a later commit
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          major=${GITHUB_REF_NAME%%.*}
          commit=$(git rev-parse HEAD)
          refs=repos/$GITHUB_REPOSITORY/git/refs
          if ! git show-ref --quiet --verify "refs/tags/$major"; then
            gh api --method POST "$refs" --raw-field "ref=refs/tags/$major" --raw-field "sha=$commit"
          elif ! git merge-base --is-ancestor HEAD "refs/tags/$major"; then
            gh api --method PATCH "$refs/tags/$major" --raw-field "sha=$commit" --field force=true
          fi
