# Copy to .github/workflows/rexmit.yml, and fill in the two values under `env`. They stand here, as
# pull requests from forks get no repository variables.
name: rexmit
on: [push, pull_request]
permissions: {contents: read}
env:
  REXMIT_GIT: URL OF REXMIT'S REPOSITORY
  REXMIT_COMMIT: FULL HASH OF THE COMMIT TO USE
jobs:
  conformance:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - id: cache
        uses: actions/cache/restore@v4
        with:
          path: ~/.cargo/bin/rexmit
          key: rexmit-${{ runner.os }}-${{ runner.arch }}-${{ env.REXMIT_COMMIT }}
      - if: steps.cache.outputs.cache-hit != 'true'
        run: cargo install --locked --git "$REXMIT_GIT" --rev "$REXMIT_COMMIT" rexmit
      # Saved at once, so that a run which fails the gate need not compile it again.
      - if: steps.cache.outputs.cache-hit != 'true'
        uses: actions/cache/save@v4
        with:
          path: ~/.cargo/bin/rexmit
          key: ${{ steps.cache.outputs.cache-primary-key }}
      # Only the runner's own kernel and a `process` need this. Library stacks and --kernel do not.
      - run: sudo sysctl --ignore kernel.apparmor_restrict_unprivileged_userns=0
      - run: rexmit run --stack tcp --baseline tcp/baseline.yaml --format github --out report
      - if: always() && hashFiles('report/summary.md') != ''
        run: cat report/summary.md >> "$GITHUB_STEP_SUMMARY"
      - if: always()
        uses: actions/upload-artifact@v4
        with: {name: rexmit, path: report}
