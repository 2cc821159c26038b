# Types each line of the file "typed" and a Tab into an interactive bash, which prints the last word that results.
{
    echo 'source ./script.bash; intrica() { printf "%s\n" "${@: -1}"; }'
    while IFS= read -r line; do
        printf '%s\t\n' "$line"
    done <typed
} | HISTFILE= INPUTRC=/dev/null TERM=dumb bash --norc -i
