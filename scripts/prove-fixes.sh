#!/usr/bin/env bash
# Applies every safe fix to googletest's library, then builds googletest's own tests against it and runs them.
# Needs Debian's googletest, cmake and g++, and a built escr. It takes about 10 minutes of CPU.
set -euo pipefail
repository=$(cd "$(dirname "$0")/.." && pwd)
work=$repository/.corpus/googletest-fixed
rm -rf "$work"
mkdir -p "$repository/.corpus"
cp -R /usr/src/googletest "$work"
cd "$work"

cmake -S . -B build -DCMAKE_CXX_STANDARD=14 -DCMAKE_EXPORT_COMPILE_COMMANDS=ON > /dev/null
printf 'version: 1\nextends: all\nexclude: [test, samples, build]\n' > escr.yaml
# Violations with no fix remain, so 1 is the expected exit code.
node "$repository/bin/escr.js" check --fix --output fixed.json || (($? == 1))

cmake -S . -B build -Dgtest_build_tests=ON -Dgmock_build_tests=ON > /dev/null
cmake --build build --parallel "$(nproc)" > build.log
ctest --test-dir build --parallel "$(nproc)" | tail -n 20
