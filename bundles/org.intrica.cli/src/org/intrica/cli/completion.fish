# Completion of intrica for fish. Renew it with: intrica completion fish

# Prints the mode and the offers for a place of the command line, or fails if it is unknown.
function __intrica_at
    switch $argv[1]
        # The table goes here.
        case '*'; return 1
    end
end

# Prints the offers for the word at the cursor, or with --files says whether files fit there.
function __intrica_find
    set -l typed (commandline -opc)
    set -l word (commandline -ct)
    set -l command $typed[2]
    set -l action; set -l option; set -l list; set -l stem ''; set -l found
    set -l position 1
    for each in $typed[3..]
        if string match -q -- '-*' $each
            set -l name (string split -m1 = -- $each)[1]
            set option; set list
            __intrica_at "$command $each" >/dev/null; and set option $each
            __intrica_at "$command $name more" >/dev/null; and set list $name
        else if set -q option[1]
            set option
        else if not set -q list[1]; or string match -qr -- '^[^:]*[./]' $each; or test -e $each
            set list
            set -a action $each
            set position (math $position + 1)
        end
    end
    if set -l parts (string match -r -- '^((-[^=]*)=)(.*)' "$word")
        set stem $parts[2]; set option $parts[3]; set word $parts[4]
    end
    set -l valued $option $list
    if not set -q command[1]
        set found (__intrica_at intrica)
    else if test -z "$stem"; and string match -q -- '-*' "$word"
        set list
        set found (__intrica_at "$command -"; or echo words)
    else if set -q valued[1]
        set found (__intrica_at "$command $valued[1]"; or echo files)
    else
        set found (__intrica_at "$command $action[1] $position"; or __intrica_at "$command $position"; or echo files)
    end
    if not contains -- $found[1] files words
        and set -l spec (string match -r -- '^([^:]*:)((?:.*,)?)((?:[^=]*=)?)' "$word")
        set stem "$stem$spec[1]"
        set found (__intrica_at "$found[1] $spec[2]$spec[4]"; or echo words)
    else if set -q list[1]; and not set -q option[1]
        set found[1] files
    end
    if test "$argv" = --files
        test $found[1] = files
    else
        string join \n -- $stem$found[2..]
    end
end

complete -c intrica -e
complete -c intrica --no-files -a '(__intrica_find)'
complete -c intrica --force-files -n '__intrica_find --files'
