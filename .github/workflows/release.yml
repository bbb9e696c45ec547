# Builds and tries the program on each system. A tag such as v0.1.0 also drafts a release with the zips.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          # With its C runtime inside, so that nothing need be installed.
          - { system: windows-x64, runner: windows-latest, flags: "-C target-feature=+crt-static" }
          - { system: macos-arm64, runner: macos-latest, flags: "" }
          - { system: macos-x64, runner: macos-15-intel, flags: "" }
          # An old glibc, so that it runs on newer ones.
          - { system: linux-x64, runner: ubuntu-22.04, flags: "" }
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - run: rustup toolchain install stable --profile minimal --component llvm-tools --no-self-update
      - run: |
          folder=$(python scripts/build_tuned.py)
          python scripts/package.py "$folder" carcamo-${{ matrix.system }}.zip
        shell: bash
        env:
          RUSTUP_TOOLCHAIN: stable
          RUSTFLAGS: ${{ matrix.flags }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: carcamo-*.zip

  draft:
    if: github.ref_type == 'tag'
    needs: package
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          merge-multiple: true
      - run: sha256sum carcamo-*.zip > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --repo "$GITHUB_REPOSITORY" carcamo-*.zip SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
