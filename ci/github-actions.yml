# Checks your Brainfuck implementation on GitHub Actions.
# 1. Copy this file to .github/workflows/brainfuck.yml in your project.
# 2. Replace OWNER/bfbench@main with the repository and the version that you take bfbench from.
# 3. Replace `make` and `./my-interpreter` with your own build and command.
name: Brainfuck conformance and speed
on: [push, pull_request]
permissions:
  contents: read

jobs:
  conformance:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5

      - name: Build the interpreter
        run: make

      # {} stands for the program's file. The findings appear in the job's summary.
      - uses: OWNER/bfbench@main
        with:
          command: ./my-interpreter {}
          # To accept today's failures, make this file with --update-known-failures.
          # options: --known-failures=known-failures.txt

      # To turn this on, commit the file that this command writes:
      #   bfbench --format=json --output=speed.json -- ./my-interpreter {}
      - name: Guard its speed
        if: ${{ hashFiles('speed.json') != '' }}
        run: |
          sudo apt-get update -qq && sudo apt-get install -y -qq hyperfine
          bfbench --compare=speed.json --format=markdown -- ./my-interpreter '{}' >>"$GITHUB_STEP_SUMMARY"
