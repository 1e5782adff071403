name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          # The served VS Code that the tests drive is built for this version.
          node-version: 20
          cache: npm
      - run: npm test
      - name: Test in desktop VS Code
        if: ${{ !cancelled() }}
        run: ${{ runner.os == 'Linux' && 'xvfb-run --auto-servernum' || '' }} npm run test:desktop
      - name: Keep the pictures of failed tests
        if: failure()
        uses: actions/upload-artifact@v5
        with:
          name: failures-${{ matrix.os }}
          path: .vscode-test/failures
          include-hidden-files: true
          if-no-files-found: ignore
