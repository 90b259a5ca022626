#!/usr/bin/env bash
# One shard of a job, for any batch system. Change the inputs and options to your own.
#
#   shard.sh I N
set -euo pipefail

mkdir -p parts
# --force lets a job that was evicted start again.
exec "${TAMCE:-tamce}" run @inputs.txt --config detector.json \
  --shard "$1/$2" --force -o "parts/$1.root"
