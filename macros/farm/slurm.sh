#!/usr/bin/env bash
# Submits N shards as a job array, and a merge job that runs after them.
#
#   ./slurm.sh N
set -euo pipefail

count=$1
# The merge runs even if some tasks never start, so remove the outputs of earlier jobs first.
for ((shard = 0; shard < count; shard++)); do rm -f "parts/$shard.root"; done
array=$(sbatch --parsable --job-name=tamce --array="0-$((count - 1))" --cpus-per-task=2 --mem=2G \
  --wrap="./shard.sh \$SLURM_ARRAY_TASK_ID $count")
# Not afterok: a shard that skips damaged input exits with status 3, but has written its output.
sbatch --job-name=tamce-merge --dependency="afterany:${array%%;*}" --mem=2G \
  --wrap="./merge.sh $count"
