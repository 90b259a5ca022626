#!/usr/bin/env bash
# Merges the N shards. Each is named explicitly, so that a missing one is an error.
#
#   merge.sh N
set -euo pipefail

# If this fails, the result of an earlier job must not be taken for that of this one.
rm -f all.root all.html
for ((shard = 0; shard < $1; shard++)); do
  [ -f "parts/$shard.root" ] || { echo "parts/$shard.root is missing; run it again" >&2; exit 1; }
  echo "parts/$shard.root"
done >parts.txt
exec "${TAMCE:-tamce}" merge @parts.txt --force -o all.root -o all.html
