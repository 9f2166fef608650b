# Add to .gitlab-ci.yml, and fill in the two variables. With a fixed commit, only a change of yours can turn the gate red.
.rexmit:
  image: rust:1
  variables:
    REXMIT_GIT: URL OF REXMIT'S REPOSITORY
    REXMIT_COMMIT: FULL HASH OF THE COMMIT TO USE
  cache:
    key: rexmit-$REXMIT_COMMIT
    paths: [.rexmit]
    when: always
  before_script:
    - export PATH="$CI_PROJECT_DIR/.rexmit/bin:$PATH"
    - test -x .rexmit/bin/rexmit || cargo install --locked --root .rexmit --git "$REXMIT_GIT" --rev "$REXMIT_COMMIT" rexmit

rexmit-shard:
  extends: .rexmit
  parallel: 2
  script:
    # The merged report decides, so only bad usage stops a shard.
    - rexmit run --stack tcp --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --out "shards/$CI_NODE_INDEX" || [ $? -ne 2 ]
  artifacts: {paths: [shards]}

rexmit:
  extends: .rexmit
  needs: [rexmit-shard]
  script:
    - rexmit report shards/* --baseline tcp/baseline.yaml --out report
  artifacts: {when: always, paths: [report], reports: {junit: report/junit.xml}}
