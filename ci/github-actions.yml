# Checks your Brainfuck implementation on GitHub Actions.
# 1. Copy this file to .github/workflows/brainfuck.yml in your project.
# 2. Set the repository variable BFBENCH_URL to the address from which you cloned bfbench.
# 3. Replace `make` and `./my-interpreter` with your own build and command.
name: Brainfuck conformance and speed
on: [push, pull_request]
permissions:
  contents: read

jobs:
  conformance:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4

      - name: Build bfcheck and bfbench
        env:
          BFBENCH_URL: ${{ vars.BFBENCH_URL }}
        run: |
          git clone --depth=1 "${BFBENCH_URL:?set this repository variable}" "$RUNNER_TEMP/bfbench"
          make -C "$RUNNER_TEMP/bfbench" -j"$(nproc)" deps all
          echo "$RUNNER_TEMP/bfbench/build/bin" >>"$GITHUB_PATH"

      - name: Build the interpreter
        run: make

      # {} stands for the program's file. To accept the failures that you have today, add
      # --known-failures=known-failures.txt, and make that file with --update-known-failures.
      - name: Check it
        run: bfcheck --format=junit --output=bfcheck.xml -- ./my-interpreter {}

      # To turn this on, commit the file that this command writes:
      #   bfbench --format=json --output=speed.json -- ./my-interpreter {}
      - name: Guard its speed
        if: ${{ hashFiles('speed.json') != '' }}
        run: >
          bfbench --compare=speed.json --max-slowdown=10 --format=markdown
          -- ./my-interpreter {} >>"$GITHUB_STEP_SUMMARY"

      - name: Keep the report
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: bfcheck-report
          path: bfcheck.xml
