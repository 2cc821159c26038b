# Sets $mode and $offers for a place of the command line, or fails if it is unknown.
_intrica_at() {
    case $1 in
        # The table goes here.
        *) return 1 ;;
    esac
}

# Takes the words after "intrica" up to the cursor. Sets $offers, which follow $stem, and $files if files fit too.
_intrica_find() {
    local command=$1 action='' option='' list='' position=1 mode=words
    stem='' offers='' files=''
    if [ $# -eq 1 ]; then
        _intrica_at intrica
        return
    fi
    shift
    while [ $# -gt 1 ]; do
        if [[ $1 == -* ]]; then
            option='' list=''
            _intrica_at "$command $1" && option=$1
            _intrica_at "$command ${1%%=*} more" && list=${1%%=*}
        elif [ -n "$option" ]; then
            option=''
        elif [[ -z $list || ${1%%:*} == *[./]* || -e $1 ]]; then
            list='' action=${action:-$1} position=$((position + 1))
        fi
        shift
    done
    local word=$1
    mode=files offers=''
    case $word in
        -*=*) option=${word%%=*} stem=${word%%=*}= word=${word#*=} ;;
        -*) _intrica_at "$command -"; return ;;
    esac
    if [ -n "$option$list" ]; then
        _intrica_at "$command ${option:-$list}"
    else
        _intrica_at "$command $action $position" || _intrica_at "$command $position"
    fi
    if [[ $mode != files && $mode != words && $word == *:* ]]; then
        local last=${word#*:}
        last=${last##*,}
        local key=${last%"${last#*=}"}
        stem=$stem${word%"$last"}$key offers=''
        _intrica_at "$mode ${word%%:*}:$key"
    elif [[ $mode == files || -n $list && -z $option ]]; then
        files=yes
    fi
}
