# shellcheck shell=bash
# Bash completion for bf, bfcheck and bfbench. Options come from the command's own --help.

_bfbench_values() {
  case $2 in
    --engine | --baseline) bf --list-engines 2>/dev/null ;;
    --cell-bits) echo 8 16 32 64 ;;
    --emit) echo c ;;
    --eof) echo unchanged zero minus-one ;;
    --tape) echo wrap error grow infinite clamp ;;
    --program-as) echo file bf-file relative relative-bf text stdin stdin-bang stdin-line ;;
    --input-as) echo stdin argument file option terminal keys none ;;
    --level) echo core dialect robust ;;
    --size) echo tiny quick full ;;
    --format)
      if [[ $1 == *bfcheck ]]; then echo human markdown html csv tap junit json; else echo human json csv markdown html; fi
      ;;
  esac
}

# Where this offers nothing, bash completes a file name.
_bfbench_complete() {
  local line=${COMP_LINE:0:COMP_POINT} choices='' listed=''
  local word=${line##* }
  COMPREPLY=()
  [[ $line == *' -- '* ]] && return
  if [[ $word == --*=* ]]; then
    choices=$(_bfbench_values "$1" "${word%%=*}")
    word=${word#*=}
    [[ $word == *,* ]] && listed=${word%,*},
  elif [[ $word == -* ]]; then
    choices=$("$1" --help 2>/dev/null | sed -n 's/^  \(-., \)\{0,1\}\(--[a-z][a-z-]*=\{0,1\}\).*/\2/p')
  fi
  # Not mapfile, which the bash of macOS lacks.
  while IFS= read -r word; do
    COMPREPLY+=("$word")
  done < <(compgen -P "$listed" -W "$choices" -- "${word##*,}")
  if [[ ${COMPREPLY[0]-} == *= ]]; then compopt -o nospace 2>/dev/null; fi
}

complete -o default -F _bfbench_complete bf bfcheck bfbench
