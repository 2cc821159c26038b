# The same for zsh, which edits lines only on a terminal.
zmodload zsh/zpty
zpty shell TERM=dumb zsh -f -i
zpty -w shell 'autoload compinit; compinit -u -D; source ./script.zsh; intrica() { print -r -- $@[-1] >>words; print d""one; }; intrica'
zpty -r shell seen '*done*'
: >words
while IFS= read -r line; do
    zpty -w shell "$line"$'\t'
    zpty -r shell seen '*done*'
done <typed
zpty -d shell
cat words
