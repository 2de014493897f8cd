#!/bin/sh
# The check behind `make lint` that no include runs back.
layers=$(cd "$(dirname "$0")/../../ci" && pwd)/layers.sh
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../ci/expect.sh"

mkdir low middle high
echo '#include "low/low.h"' | tee low/a.c middle/a.c >high/a.c
run sh "$layers" . low middle high
expect_status 0
echo '#include "high/high.h"' >low/low.h
run sh "$layers" . low middle high
expect_status 1
expect_in_stdout 'low/low.h:1:'
expect_in_stderr 'low/ may not use high/'

finish layers
