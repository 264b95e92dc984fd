#!/usr/bin/env bash
# Fuzzes with AddressSanitizer and UBSan: run.sh SECONDS TARGET...
# targets.py lists the targets. Needs clang with its sanitizer runtime, and `pip install atheris`.
# Works in build/fuzzing, where each target keeps its corpus for the next run.
set -euo pipefail
cd "$(dirname "$0")/../.."
seconds=$1
shift

rm -rf build/fuzzing/project
mkdir -p build/fuzzing/project
git ls-files -z | xargs -0 cp --parents -t build/fuzzing/project
cd build/fuzzing/project
export PYTHONPATH=.
CC=clang LDSHARED="clang -shared" TAGSMITH_BUILD_CACHE=../cache \
    TAGSMITH_CFLAGS="-O1 -g1 -DEXACT_ARENAS -fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all" \
    python -m tools.build

runtime=$(python -c "import atheris; print(atheris.path())")/asan_with_fuzzer.so
export PYTHONMALLOC=malloc
TIMEFORMAT="%0U seconds of user time, and %0S in the system"
status=0
for target in "$@"; do
    time LD_PRELOAD=$runtime ASAN_OPTIONS=detect_leaks=0:malloc_context_size=2:quarantine_size_mb=32 \
        python tests/fuzzing/run.py "$target" "../$target" \
        -max_total_time="$seconds" -max_len=4096 -rss_limit_mb=1024 || status=1
    LD_PRELOAD=$runtime python tests/fuzzing/leaks.py "$target" "../$target" || status=1
    LD_PRELOAD=$runtime ASAN_OPTIONS=detect_leaks=0 \
        python tests/fuzzing/failures.py "$target" "../$target" || status=1
done
exit $status
