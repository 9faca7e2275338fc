# A tag such as v0.1.0 builds the core for each platform, tries it on the sample, and publishes to Maven Central, the
# Gradle Plugin Portal and this repository's releases. A manual run publishes nothing. See docs/releasing.md.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  check:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v6
      - if: github.event_name == 'push'
        run: ci/release --check --tag "$GITHUB_REF_NAME"

  native:
    needs: check
    strategy:
      fail-fast: false
      matrix:
        # An older Linux in a container, because the core needs the glibc that it was linked against.
        include:
          - { platform: linux-x86_64, runner: ubuntu-24.04, container: "ubuntu:22.04" }
          - { platform: linux-aarch64, runner: ubuntu-24.04-arm, container: "ubuntu:22.04" }
          - { platform: macos-x86_64, runner: macos-15-intel }
          - { platform: macos-aarch64, runner: macos-15 }
          - { platform: windows-x86_64, runner: windows-2025 }
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.container }}
    steps:
      - name: Install what the runners have and the container lacks
        if: matrix.container
        run: |
          apt-get update
          DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends build-essential ca-certificates curl git
          curl --fail --silent --show-error https://sh.rustup.rs | sh -s -- -y --profile minimal
          # Ubuntu's own Maven is older than the plugin allows.
          curl --fail --silent --show-error \
            https://repo.maven.apache.org/maven2/org/apache/maven/apache-maven/3.9.16/apache-maven-3.9.16-bin.tar.gz |
            tar -xz -C /opt
          printf '%s\n' "$HOME/.cargo/bin" /opt/apache-maven-3.9.16/bin >> "$GITHUB_PATH"
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: "17" }
      - run: rustup update stable && rustup default stable
      - run: ci/demo
      - run: tar -czf "target/byteback-${{ matrix.platform }}.tar.gz" -C target dist
      - uses: actions/upload-artifact@v6
        with:
          name: ${{ matrix.platform }}
          if-no-files-found: error
          path: |
            target/byteback-native-*-${{ matrix.platform }}.jar
            target/byteback-${{ matrix.platform }}.tar.gz

  publish:
    if: github.event_name == 'push'
    needs: native
    runs-on: ubuntu-24.04
    timeout-minutes: 120
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: "17" }
      - uses: actions/download-artifact@v7
        with: { path: downloads, merge-multiple: true }
      - name: Stage and sign
        env:
          GPG_KEY: ${{ secrets.GPG_KEY }}
          GPG_PASSPHRASE: ${{ secrets.GPG_PASSPHRASE }}
        run: |
          gpg --batch --import <<< "$GPG_KEY"
          ci/release --tag "$GITHUB_REF_NAME" --natives downloads --into "$RUNNER_TEMP/staged"
      - name: Publish to Maven Central, and wait until it has the bridge that the Gradle plugin needs
        env:
          CENTRAL_TOKEN: ${{ secrets.CENTRAL_USERNAME }}:${{ secrets.CENTRAL_PASSWORD }}
        run: |
          central() {
            curl --fail-with-body --silent --show-error --request POST \
              --header "Authorization: Bearer $(printf %s "$CENTRAL_TOKEN" | base64 --wrap 0)" \
              "${@:2}" "https://central.sonatype.com/api/v1/publisher/$1"
          }
          id=$(central 'upload?publishingType=AUTOMATIC' --form "bundle=@$RUNNER_TEMP/staged.zip")
          while sleep 30; do
            status=$(central "status?id=$id")
            case $(jq --raw-output .deploymentState <<< "$status") in
              PUBLISHED) break ;;
              FAILED) echo "$status" >&2; exit 1 ;;
            esac
          done
      - run: gh release create "$GITHUB_REF_NAME" --generate-notes downloads/*.tar.gz
        env:
          GITHUB_TOKEN: ${{ github.token }}
      - name: Publish to the Gradle Plugin Portal
        env:
          GRADLE_PUBLISH_KEY: ${{ secrets.GRADLE_PUBLISH_KEY }}
          GRADLE_PUBLISH_SECRET: ${{ secrets.GRADLE_PUBLISH_SECRET }}
        run: samples/gradle/gradlew --project-dir gradle-plugin/portal publishPlugins -Pstaged="$RUNNER_TEMP/staged"
