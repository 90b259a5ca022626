#!/usr/bin/env bash
# One shard of a job, for any batch system. Change the inputs and options to your own.
#
#   shard.sh I N
set -euo pipefail

mkdir -p parts
# If this try fails, the part of an earlier job must not stand in for it.
rm -f "parts/$1.root"
exec "${TAMCE:-tamce}" run @inputs.txt --config detector.json \
  --shard "$1/$2" -o "parts/$1.root"
