# Copy to .github/workflows/rexmit.yml, and set the repository variable REXMIT_GIT to rexmit's git URL.
name: rexmit
on: [push, pull_request]
permissions: {contents: read}
jobs:
  conformance:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: cargo install --locked --git "$REXMIT_GIT" rexmit
        env:
          REXMIT_GIT: ${{ vars.REXMIT_GIT }}
      - run: rexmit run --stack tcp --baseline tcp/baseline.yaml --format github --out report
      - if: always()
        run: cat report/summary.md >> "$GITHUB_STEP_SUMMARY"
      - if: always()
        uses: actions/upload-artifact@v4
        with: {name: rexmit, path: report}
