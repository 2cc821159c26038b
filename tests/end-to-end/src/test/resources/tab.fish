# The same for fish, which can be asked for its offers. It also offers near misses, so those are dropped.
source ./script.fish
while read -l line
    set -l word (string split ' ' -- $line)[-1]
    set -l offers (complete -C "$line" | string replace -r '\t.*' '' | string match -r -- '^'(string escape --style=regex -- "$word")'.*')
    test (count $offers) -eq 1; and echo $offers; or echo $word
end <typed
