#!/usr/bin/env bash
# Runs one shard of a job, on any batch system. Change the inputs and options to your own.
#
#   shard.sh I N
set -euo pipefail

mkdir -p parts
# Remove the output of an earlier job, so that it is not merged if this attempt fails.
rm -f "parts/$1.root"
exec "${TAMCE:-tamce}" run @inputs.txt --config detector.json \
  --shard "$1/$2" -o "parts/$1.root"
