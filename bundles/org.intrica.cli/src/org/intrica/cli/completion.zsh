#compdef intrica
# Completion of intrica for zsh. Renew it with: intrica completion zsh

# The shared part goes here.

_intrica() {
    local stem offers files
    _intrica_find "${(@Q)words[2,CURRENT-1]}" "${(Q)PREFIX}"
    [[ -z $stem ]] || compset -P "${(b)stem}"
    local -a all=(${=offers})
    compadd -S '' -- ${(M)all:#*[:=]}
    compadd -- ${all:#*[:=]}
    [[ -z $files ]] || _files
    (( compstate[nmatches] ))
}

# The file may be in $fpath, or be sourced.
if [[ ${funcstack[1]-} == _intrica && ${zsh_eval_context[-1]} != file ]]; then
    _intrica "$@"
else
    compdef _intrica intrica
fi
