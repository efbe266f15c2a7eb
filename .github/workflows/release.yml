# Builds the packages that need no Java, for each platform. This workflow is untested.
name: release
on:
  push:
    tags: ['v*']
  workflow_dispatch:

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: ubuntu-22.04, platform: linux-x64 }
          - { runner: ubuntu-22.04-arm, platform: linux-arm64 }
          - { runner: macos-15-intel, platform: darwin-x64 }
          - { runner: macos-15, platform: darwin-arm64 }
          - { runner: windows-2022, platform: win32-x64 }
    runs-on: ${{ matrix.runner }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 25 }
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: mvn --batch-mode package -DskipTests -Pvscode,runtime -Dplatform=${{ matrix.platform }} "-Druntime.jdk=$JAVA_HOME"
        env:
          PL0_IMAGES_URL: ${{ github.server_url }}/${{ github.repository }}/raw/${{ github.sha }}/docs
      - run: cli/target/runtime/bin/java -m pl0/pl0.cli.Main test examples
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.platform }}
          path: |
            vscode-extension/pl0-${{ matrix.platform }}.vsix
            cli/target/pl0-*-${{ matrix.platform }}.tar.gz
