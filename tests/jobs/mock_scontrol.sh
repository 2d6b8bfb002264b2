#!/usr/bin/env bash
# Stands in for "scontrol show", with the lines that Tutti reads.
case $2 in
config)
  printf '%-23s = %s\n' MpiDefault "${MOCK_MPI_DEFAULT:-none}" MpiParams '(null)' \
    TaskPlugin "${MOCK_TASK_PLUGIN:-task/cgroup,task/affinity}" \
    TaskPluginParam "${MOCK_TASK_PLUGIN_PARAM:-(null type)}"
  ;;
partition) echo "   AllocNodes=ALL Default=YES ${MOCK_PARTITION:-} QoS=N/A" ;;
node) echo "NodeName=$3 Arch=x86_64 ${MOCK_NODE:-} CoresPerSocket=64" ;;
*) exit 1 ;;
esac
