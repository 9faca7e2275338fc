# Copy to .github/workflows/byteback.yml, and make the check `gate` required for the default branch.
name: ByteBack

on:
  pull_request:
  # Pull requests start from the proofs that this branch has cached.
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  prove:
    runs-on: ubuntu-latest
    permissions:
      actions: read
      contents: read
      security-events: write
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2]
    env:
      SHARD: ${{ matrix.shard }}/${{ strategy.job-total }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven # or gradle
      - uses: actions/cache/restore@v5
        id: proofs
        with:
          path: ~/byteback-proofs
          key: byteback-${{ matrix.shard }}-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: byteback-${{ matrix.shard }}-
      - name: Prove the contracts
        # With Gradle: ./gradlew --continue verify -Pbyteback.shard="$SHARD" -Pbyteback.cacheDir="$HOME/byteback-proofs"
        run: mvn --batch-mode --fail-at-end byteback:check -Dbyteback.shard="$SHARD" -Dbyteback.cacheDir="$HOME/byteback-proofs"
      # Also after findings, so that the run that fixes them proves only what changed.
      - uses: actions/cache/save@v5
        if: ${{ !cancelled() }}
        with:
          path: ~/byteback-proofs
          key: ${{ steps.proofs.outputs.cache-primary-key }}
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: byteback-${{ matrix.shard }}
          path: "**/byteback/report.html"
          overwrite: true
      # Delete the last two steps if the repository has no code scanning; findings still show as annotations.
      # An upload takes one run. GitHub ignores suppressions, and would show each baselined finding as an alert.
      - name: Join the modules' SARIF, without the baselined findings
        if: ${{ !cancelled() && hashFiles('**/byteback/report.sarif') != '' }}
        run: find . -path '*/byteback/report.sarif' -exec cat {} + | jq --slurp '[.[].runs[0].results[] | select(.suppressions | length == 0)] as $all | .[0] | .runs[0].results = $all' > byteback.sarif
      - uses: github/codeql-action/upload-sarif@v4
        if: ${{ !cancelled() && hashFiles('byteback.sarif') != '' }}
        with:
          sarif_file: byteback.sarif
          category: byteback-${{ matrix.shard }}

  # One check to require, however many shards there are. It must always run, because a skipped check counts as passed.
  gate:
    needs: prove
    if: ${{ always() }}
    runs-on: ubuntu-latest
    steps:
      - run: test "${{ needs.prove.result }}" = success
