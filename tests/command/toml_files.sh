#!/usr/bin/env bash
# tutti.toml, a federation file and a factory file are all read alike.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source-path=SCRIPTDIR source=../factory/common.sh
. "$here/../factory/common.sh"

settings() { "$TUTTI" doctor; }
federation() { "$TUTTI" run --dry-run tutti.toml; }
factory() { "$FACTORY" --sequential --model tutti.toml; }

all_refuse() {
  for reader in settings federation factory; do refuses_with 1 "$1" "$reader"; done
  rm -r tutti.toml
}

many() { yes "$1" | head -n 200000 | tr -d '\n'; }
dots=$(many a.)a
for text in "[$dots]" "[[$dots]]" "$dots = 1" "b = {$dots = 1}" "b = [{c = [{$dots = 1}]}]" \
  "[$(many '"a" . ')a]" "b = $(many '[')" "b = $(many '{a.a = [')"; do
  printf '\n%s\n' "$text" >tutti.toml
  all_refuse 'tutti.toml:2: a name or a value may nest at most 64 levels deep'
done
printf '[%s]\n' "$dots" | iconv -t UTF-16 >tutti.toml
all_refuse 'at most 64 levels'

# Neither a long key nor its control characters reach the terminal as they are.
printf '"\\u001b[2J\\u0000\\u202e%s" = 1\nformat = 1\n' "$(many a)" >tutti.toml
all_refuse '\x1b[2J\x00\u202eaaa'
[[ $(wc -c <err) -lt 5000 ]] || fail 'the whole key was printed'

printf '# caf\351\n' >tutti.toml
all_refuse 'tutti.toml:1: these bytes are not UTF-8 text; save the file as UTF-8'
truncate -s 100G tutti.toml
all_refuse 'file may hold at most 16 MiB'
ln -s /dev/zero tutti.toml
all_refuse 'file may hold at most 16 MiB'
mkdir tutti.toml
all_refuse 'file: Is a directory'
if [[ $(id -u) != 0 ]]; then
  install -m 0 /dev/null tutti.toml
  all_refuse 'file: Permission denied'
fi

# Each waits five seconds for a writer, so they wait together.
waiting=()
for reader in settings federation factory; do
  mkdir $reader
  mkfifo $reader/tutti.toml
  (cd $reader && refuses_with 1 'it is a pipe, and nothing wrote to it within 5 s' $reader) &
  waiting+=($!)
done
# A writer that is there may take as long as it likes.
succeeds "$TUTTI" run --dry-run <(sleep 5.5 && printf '[[program]]\ncommand = "true"\n')
for each in "${waiting[@]}"; do wait "$each"; done

for encoding in UTF-16 UTF-16BE UTF-32; do
  printf 'time = "fast"\r\n' | iconv -t $encoding >tutti.toml
  refuses 'tutti.toml:1: TUTTI_TIME cannot be "fast"' settings
done
ln -sf /dev/null tutti.toml
succeeds settings

# A program's name labels its output.
printf '[[program]]\ncommand = "echo"\nname = "a\\u009b\\u202e"\n' >run.toml
succeeds "$TUTTI" run run.toml
printed_once '[a\u009b\u202e:0] '
