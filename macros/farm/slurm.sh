#!/usr/bin/env bash
# Submits N shards as an array, and the merge to follow them.
#
#   ./slurm.sh N
set -euo pipefail

count=$1
# The merge follows even tasks that never start, so no part of an earlier job may be left for it.
for ((shard = 0; shard < count; shard++)); do rm -f "parts/$shard.root"; done
array=$(sbatch --parsable --job-name=tamce --array="0-$((count - 1))" --cpus-per-task=2 --mem=2G \
  --wrap="./shard.sh \$SLURM_ARRAY_TASK_ID $count")
# Not afterok: a shard that leaves out damaged input ends with status 3, and has written its part.
sbatch --job-name=tamce-merge --dependency="afterany:${array%%;*}" --mem=2G \
  --wrap="./merge.sh $count"
