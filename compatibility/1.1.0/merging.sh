#!/bin/sh
sed 's/\[-\]>\[-<+>\]/>[-<+>]/g' "$1" >"$1.new" && exec bf "$1.new"
