# Checks your Brainfuck implementation on GitLab CI.
# 1. Copy these jobs into .gitlab-ci.yml in your project.
# 2. Set the CI/CD variable BFBENCH_URL to the address from which you cloned bfbench.
# 3. Replace `make` and `./my-interpreter` with your own build and command.

# One pipeline for a push: the merge request's if there is one, otherwise the branch's or the tag's.
workflow:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_PIPELINE_SOURCE == "push" && $CI_COMMIT_BRANCH && $CI_OPEN_MERGE_REQUESTS
      when: never
    - when: always

.bfbench:
  image: debian:stable-slim
  before_script:
    - apt-get update -qq
    - apt-get install -y -qq --no-install-recommends ca-certificates git make
    - git clone --depth=1 "${BFBENCH_URL:?set this CI/CD variable}" /tmp/bfbench
    - make -C /tmp/bfbench deps commands
    - export PATH="/tmp/bfbench/build/bin:$PATH"

conformance:
  extends: .bfbench
  # Without rules, a job is left out of a merge request's pipeline.
  rules:
    - when: on_success
  script:
    - make
    # {} stands for the program's file. To accept the failures that you have today, add
    # --known-failures=known-failures.txt, and make that file with --update-known-failures.
    # To split the job, add `parallel: 4` and --shard="$CI_NODE_INDEX/$CI_NODE_TOTAL".
    - bfcheck --format=junit --output=bfcheck.xml -- ./my-interpreter {}
  artifacts:
    when: always
    paths: [bfcheck.xml]
    reports:
      junit: bfcheck.xml

# To turn this on, commit the file that this command writes:
#   bfbench --format=json --output=speed.json -- ./my-interpreter {}
speed:
  extends: .bfbench
  rules:
    - exists: [speed.json]
  script:
    - make
    - bfbench --compare=speed.json --max-slowdown=10 --format=html --output=speed.html -- ./my-interpreter {}
  artifacts:
    when: always
    paths: [speed.html]
