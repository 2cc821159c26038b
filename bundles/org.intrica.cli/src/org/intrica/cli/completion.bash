# Completion of intrica for bash. Renew it with: intrica completion bash

# The shared part goes here.

_intrica() {
    local line=${COMP_LINE:0:COMP_POINT} typed=('') piece stem offers files IFS=$' \t\n'
    line=${line#"${line%%[![:space:]]*}"}
    # Bash splits words at : and =, which a SPEC holds.
    for piece in "${COMP_WORDS[@]:0:COMP_CWORD+1}"; do
        if [[ $line == [[:space:]]* ]]; then
            typed+=('')
            line=${line#"${line%%[![:space:]]*}"}
        fi
        typed[${#typed[@]} - 1]+=${line:0:${#piece}}
        line=${line:${#piece}}
    done
    local word=${typed[${#typed[@]} - 1]}
    local kept=${word%"$2"}
    _intrica_find "${typed[@]:1}"
    COMPREPLY=()
    for piece in $offers; do
        piece=$stem$piece
        [[ $piece != "$word"* ]] || COMPREPLY+=("${piece#"$kept"}")
    done
    if [ -z "$files" ]; then
        compopt +o default 2>/dev/null
        [[ ${COMPREPLY[0]-} != *[:=] ]] || compopt -o nospace 2>/dev/null
    elif [ ${#COMPREPLY[@]} -gt 0 ]; then
        compopt -o filenames 2>/dev/null
        while IFS= read -r piece; do
            COMPREPLY+=("$piece")
        done < <(compgen -f -- "$2")
    fi
    return 0
}

# Where the function offers nothing, bash offers files.
complete -o default -F _intrica intrica
