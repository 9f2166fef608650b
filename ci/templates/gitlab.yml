# Add to .gitlab-ci.yml, and set the variable REXMIT_GIT to rexmit's git URL.
.rexmit:
  image: rust:latest
  before_script:
    - cargo install --locked --git "$REXMIT_GIT" rexmit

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
