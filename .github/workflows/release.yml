# A tag such as v0.1.0 builds the core for each platform, tries it on the sample, and publishes the Maven artifacts
# to this repository's packages and the stand-alone folders to its releases. A manual run publishes nothing.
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
  native:
    strategy:
      fail-fast: false
      matrix:
        # The oldest Linux runners, because the core needs the glibc that it was linked against.
        include:
          - { platform: linux-x86_64, runner: ubuntu-22.04 }
          - { platform: linux-aarch64, runner: ubuntu-22.04-arm }
          - { platform: macos-x86_64, runner: macos-15-intel }
          - { platform: macos-aarch64, runner: macos-15 }
          - { platform: windows-x86_64, runner: windows-2022 }
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: "17" }
      - run: rustup update stable && rustup default stable
      - run: ci/demo
      - run: tar -czf "target/byteback-${{ matrix.platform }}.tar.gz" -C target dist
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.platform }}
          if-no-files-found: error
          path: |
            target/byteback-native-*-${{ matrix.platform }}.jar
            target/byteback-${{ matrix.platform }}.tar.gz

  publish:
    if: github.event_name == 'push'
    needs: native
    runs-on: ubuntu-22.04
    permissions:
      contents: write
      packages: write
    env:
      GITHUB_TOKEN: ${{ github.token }}
      PACKAGES: https://maven.pkg.github.com/${{ github.repository }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: "17", server-id: github }
      - uses: actions/download-artifact@v4
        with: { path: downloads, merge-multiple: true }
      - name: Publish the core before the plugins that fetch it
        run: |
          version=${GITHUB_REF_NAME#v}
          for platform in linux-x86_64 linux-aarch64 macos-x86_64 macos-aarch64 windows-x86_64; do
            # The file is missing, and nothing is published, if the tag is not the version in pom.xml.
            mvn --batch-mode --non-recursive deploy:deploy-file -DrepositoryId=github -Durl="$PACKAGES" \
              -Dfile="downloads/byteback-native-$version-$platform.jar" -Dclassifier="$platform" -Dpackaging=jar \
              -DgroupId=io.byteback -DartifactId=byteback-native -Dversion="$version" -DgeneratePom=false
          done
      - run: mvn --batch-mode -Dmaven.test.skip source:jar-no-fork deploy -DaltDeploymentRepository="github::$PACKAGES"
      - run: gh release create "$GITHUB_REF_NAME" --generate-notes downloads/*.tar.gz
