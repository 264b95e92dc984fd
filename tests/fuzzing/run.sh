#!/usr/bin/env bash
# Fuzzes with AddressSanitizer and UBSan: run.sh SECONDS LANGUAGE...
# Needs clang with its sanitizer runtime, and `pip install atheris`. Works in build/fuzzing.
set -euo pipefail
cd "$(dirname "$0")/../.."
seconds=$1
shift

mkdir -p build/fuzzing/project
git ls-files -z | xargs -0 cp --parents --preserve=timestamps -t build/fuzzing/project
cd build/fuzzing/project
CC=clang LDSHARED="clang -shared" \
    TAGSMITH_CFLAGS="-O1 -g1 -DEXACT_ARENAS -fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all" \
    python setup.py --quiet build_ext --inplace

runtime=$(python -c "import atheris; print(atheris.path())")/asan_with_fuzzer.so
export PYTHONMALLOC=malloc PYTHONPATH=.
for language in "$@"; do
    LD_PRELOAD=$runtime ASAN_OPTIONS=detect_leaks=0 \
        python tests/fuzzing/run.py "$language" "../$language" \
        -max_total_time="$seconds" -max_len=4096 -rss_limit_mb=1024
    LD_PRELOAD=$runtime python tests/fuzzing/leaks.py "$language" "../$language"
done
