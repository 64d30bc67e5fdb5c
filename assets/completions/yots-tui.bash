# shellcheck shell=bash
# The options come from the program's own help.
_yots_tui() {
    local word=${COMP_WORDS[COMP_CWORD]} words=
    case ${COMP_WORDS[COMP_CWORD - 1]} in
    --strategy) words='layered flat' ;;
    --view) words='dependencies layers menu constraints rig' ;;
    --encoding) words='utf-8 utf-16 windows-1252 shift-jis' ;;
    *)
        if [[ $word == -* ]]; then
            words=$(yots-tui "${COMP_WORDS[1]##-*}" --help 2>/dev/null | sed '1,/^Options/d' | grep -o -e '--[a-z-]*')
        elif ((COMP_CWORD == 1)); then
            words='check layers plan eval fix graph build import verify init avatar audit rig schema help version'
            compopt -o filenames 2>/dev/null
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word"; ((COMP_CWORD > 1)) || compgen -f -- "$word")
}
complete -o default -F _yots_tui yots-tui
