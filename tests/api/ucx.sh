#!/bin/sh
# Usage: ucx.sh LIFE_CYCLE API_TESTS. Open MPI on UCX, the stack of InfiniBand, over loopback.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source-path=SCRIPTDIR source=../factory/common.sh
. "$here/../factory/common.sh"
program=$1

skip() {
  echo "skipped: $1"
  exit 77
}
release=$("$MPIEXEC" --version | sed -n 's/.*(Open.*) \([0-9.]*\).*/\1/p')
[ -n "$release" ] || skip 'this is not Open MPI'
"$(dirname "$(command -v "$MPIEXEC")")/ompi_info" | grep -q 'pml: ucx' || skip 'Open MPI has no UCX'
case $release in
4.0.* | 4.1.[0-6] | 5.0.[0-3]) level='level multiple' notices=1 ;;
*) level='level below multiple' notices=0 ;;
esac

export UCX_TLS=tcp,self UCX_NET_DEVICES=lo
export OMPI_MCA_pml_ucx_tls=any OMPI_MCA_pml_ucx_devices=any

# No other stack pays for it.
for pml in ob1 ^ucx; do
  OMPI_MCA_pml=$pml succeeds launch -n 1 "$program" embed-level
  printed_once 'level below multiple'
done

printf 'pml = ucx\nosc = ucx\n' >site.conf
OMPI_MCA_mca_base_param_files=$PWD/site.conf succeeds launch -n 1 "$program" embed-level
printed_once "$level"

export OMPI_MCA_pml=ucx OMPI_MCA_osc=ucx
succeeds launch -n 1 "$program" embed-level
printed_once "$level"

# The site's windows still work, though they refuse the higher level.
case $release in 4.*)
  TUTTI_ONE_SIDED=on TUTTI_SHARED_MEMORY=off OMPI_MCA_osc=pt2pt \
    succeeds launch -n 2 "$program" embed-level
  ;;
esac

succeeds launch -n 3 "$program" embed-part serialized
[ "$(grep -c 'allows no helper thread' err)" = 1 ] || fail 'there was a helper thread'
[ "$(grep -c 'UCX in single-thread mode' err)" = $notices ] || fail "not $notices notices of UCX"

TUTTI_SHARED_MEMORY=off succeeds launch -n 3 "$2" '--gtest_filter=Time.*:Flow.*'
