# Add this job to .gitlab-ci.yml, and turn on "Pipelines must succeed" for merge requests.
byteback:
  stage: test
  image: maven:3.9-eclipse-temurin-17
  # The number of shards, from 2. For one, remove this line and the shard option.
  parallel: 2
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  variables:
    MAVEN_OPTS: -Dmaven.repo.local=$CI_PROJECT_DIR/.cache/maven
    GRADLE_USER_HOME: $CI_PROJECT_DIR/.cache/gradle
  cache:
    key: byteback-$CI_NODE_INDEX
    paths: [.cache]
    # Also after findings, so that the run that fixes them proves only what changed.
    when: always
  script:
    # With Gradle: ./gradlew --continue verify -Pbyteback.shard="$CI_NODE_INDEX/$CI_NODE_TOTAL" -Pbyteback.cacheDir="$CI_PROJECT_DIR/.cache/proofs"
    - mvn --batch-mode --fail-at-end byteback:check -Dbyteback.shard="$CI_NODE_INDEX/$CI_NODE_TOTAL" -Dbyteback.cacheDir="$CI_PROJECT_DIR/.cache/proofs"
  artifacts:
    when: always
    paths:
      - "**/byteback/report.html"
      - "**/byteback/report.sarif"
    reports:
      junit: "**/byteback/junit.xml"
